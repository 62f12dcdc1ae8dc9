import {
  type Box,
  diagonalOf,
  emptyBox,
  type GprimInstance,
  include,
  sidesOf,
  type Vector3,
} from "../../../../scene/index.ts";
import type { Rasterizer } from "../../../../scene/raster/index.ts";
import { asNumbers } from "../../../../usd/index.ts";
import { type Hint, hintOf } from "./hints.ts";
import { type Face, facesOf, type Panel, panelAround, uprightBox } from "./surfaces.ts";

/** A floor or a wall is plain. What has more faces than this is judged by its box alone. */
const MAX_FACES = 20_000;

/** A gprim instance in upright coordinates. Its triangles are read only if a rule asks for them. */
export class Piece {
  readonly box: Box;
  readonly size: number;
  readonly height: number;
  /** The shorter of its two level sides. */
  readonly width: number;
  readonly hint: Hint | undefined;
  private knownFaces: readonly Face[] | undefined;
  private knownPanel: Panel | undefined;

  constructor(
    readonly instance: GprimInstance,
    private readonly rasterizer: Rasterizer,
    private readonly upright: (point: Vector3) => Vector3,
  ) {
    this.box = uprightBox(instance.box, upright);
    const [x, y, z] = sidesOf(this.box);
    [this.size, this.height, this.width] = [diagonalOf(this.box), z, Math.min(x, y)];
    this.hint = hintOf(instance.prim);
  }

  /** None for a point instancer's copy, a point cloud, curves or a dense mesh. */
  get faces(): readonly Face[] {
    const { instance } = this;
    const isSurface = !instance.copy && !instance.gprim.isA("Points") && !instance.gprim.isA("Curves");
    const isPlain = () => (asNumbers(instance.gprim.get("faceVertexCounts", 0))?.length ?? 0) <= MAX_FACES;
    this.knownFaces ??=
      isSurface && isPlain() ? facesOf(this.rasterizer.meshOf(instance), instance.matrix, this.upright) : [];
    return this.knownFaces;
  }

  get isLevel(): boolean {
    return this.height <= 0.1 * this.width;
  }

  /** Undefined unless it is an upright slab. */
  get panel(): Panel | undefined {
    if (this.isLevel || this.faces.length === 0) return undefined;
    this.knownPanel ??= panelAround(this.faces);
    const { thickness, length } = this.knownPanel;
    const isThin =
      thickness <= 0.15 * (this.hint === "wall" ? 1.5 * this.height : Math.min(length, this.height));
    return isThin ? this.knownPanel : undefined;
  }
}

export const boxOfAll = (pieces: readonly Piece[]): Box =>
  pieces.reduce((all, { box }) => include(all, box), emptyBox());

export const footprintOf = (box: Box): number => (box[3] - box[0]) * (box[4] - box[1]);

export const isOver = (box: Box, [x, y]: Vector3): boolean =>
  box[0] <= x && x <= box[3] && box[1] <= y && y <= box[4];

/** The share of some pieces that passes a test, with the larger counting for more. 0 for none. */
export function shareOf(pieces: readonly Piece[], test: (piece: Piece) => boolean): number {
  let [passed, total] = [0, 0];
  for (const piece of pieces) {
    total += piece.size;
    if (test(piece)) passed += piece.size;
  }
  return passed / total || 0;
}
