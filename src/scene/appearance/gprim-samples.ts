import { mat4 } from "gl-matrix";
import type { Prim, TimeCode } from "../../usd/index.ts";
import { readInstances } from "../space/instancer.ts";
import { type Matrix, worldTransformsAt } from "../space/xform-ops.ts";
import type { Task } from "../traversal/task.ts";
import { axesOf, spansOf, transformed } from "./extreme-points.ts";
import { folded, isDrawnGprim } from "./fold.ts";
import { ownOutlinesAt } from "./gprim-extreme-points.ts";
import { draw, thinned } from "./sampling.ts";

/** A gprim that stands for some of a group. */
export interface Piece {
  readonly gprim: Prim;
  /** The surface of its box, in the world. */
  readonly boxArea: number;
  /** The same, of all that it stands for. */
  readonly weight: number;
  /** The outermost point instancer that places it, which may lend it a colour. */
  readonly placed?: { readonly instancer: Prim; readonly index: number };
}

const MAX_PIECES = 64;

const areaScale = (matrix: Matrix) => Math.cbrt(mat4.determinant(matrix)) ** 2;

/** A few gprims for each prim, however many it holds. The larger one is, the likelier it is among them. */
export function piecesAt(time: TimeCode): (prim: Prim) => Task<readonly Piece[]> {
  const worldOf = worldTransformsAt(time);
  const outlineOf = ownOutlinesAt(time);

  function ownPiece(gprim: Prim): Piece[] {
    const world = worldOf(gprim);
    const [x = 0, y = 0, z = 0] = spansOf(transformed(outlineOf(gprim), world), axesOf(world));
    const boxArea = 2 * (x * y + y * z + z * x);
    return boxArea > 0 && Number.isFinite(boxArea) ? [{ gprim, boxArea, weight: boxArea }] : [];
  }

  function instancedPieces(instancer: Prim, prototypes: readonly (readonly Piece[])[]): Piece[] {
    const { byPrototype, matrixOf } = readInstances(instancer, time);
    const paths = instancer.relationship("prototypes")?.targets ?? [];
    return paths.flatMap((path, i) => {
      const instances = byPrototype[i] ?? new Uint32Array();
      const sizes = new Float64Array(instances.length).map((_, at) =>
        areaScale(matrixOf(instances[at] ?? 0)),
      );
      const { indices, total } = draw(sizes, MAX_PIECES);
      const holder = instancer.stage.primAt(path)?.parent ?? instancer;
      const copies =
        ((total / MAX_PIECES) * areaScale(worldOf(instancer))) / (areaScale(worldOf(holder)) || 1);
      return indices.flatMap((drawn) => {
        const placed = { instancer, index: instances[drawn] ?? 0 };
        return (prototypes[i] ?? []).map((piece) => ({ ...piece, weight: piece.weight * copies, placed }));
      });
    });
  }

  return folded<readonly Piece[]>(time, [], (prim, members) => {
    if (prim.isA("PointInstancer")) return thinned(instancedPieces(prim, members), MAX_PIECES);
    const pieces = isDrawnGprim(prim) ? ownPiece(prim) : [];
    for (const member of members) for (const piece of member) pieces.push(piece);
    return thinned(pieces, MAX_PIECES);
  });
}
