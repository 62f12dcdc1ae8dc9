import { mat4 } from "gl-matrix";
import type { Prim, TimeCode } from "../../usd/index.ts";
import { readInstances } from "../space/instancer.ts";
import { type Matrix, worldTransformsAt } from "../space/xform-ops.ts";
import type { Task } from "../traversal/task.ts";
import { axesOf, spansOf, transformed } from "./extreme-points.ts";
import { folded, isDrawnGprim } from "./fold.ts";
import { gprimExtremePointsAt } from "./gprim-extreme-points.ts";
import { draw, thinned } from "./sampling.ts";

/** A gprim that is sampled to represent part of a group. */
export interface GprimSample {
  readonly gprim: Prim;
  /** The surface of its box, in the world. */
  readonly boxArea: number;
  /** The sum of `boxArea` over all the gprims that it represents. */
  readonly weight: number;
  /** The outermost point instancer that places it, which may lend it a colour. */
  readonly placed?: { readonly instancer: Prim; readonly index: number };
}

const MAX_GPRIM_SAMPLES = 64;

const areaScale = (matrix: Matrix) => Math.cbrt(mat4.determinant(matrix)) ** 2;

/** A few gprims for each prim, however many it holds. The larger one is, the likelier it is among them. */
export function gprimSamplesAt(time: TimeCode): (prim: Prim) => Task<readonly GprimSample[]> {
  const worldOf = worldTransformsAt(time);
  const extremePointsOf = gprimExtremePointsAt(time);

  function ownSample(gprim: Prim): GprimSample[] {
    const world = worldOf(gprim);
    const [x = 0, y = 0, z = 0] = spansOf(transformed(extremePointsOf(gprim), world), axesOf(world));
    const boxArea = 2 * (x * y + y * z + z * x);
    return boxArea > 0 && Number.isFinite(boxArea) ? [{ gprim, boxArea, weight: boxArea }] : [];
  }

  function instancedSamples(instancer: Prim, prototypes: readonly (readonly GprimSample[])[]): GprimSample[] {
    const { byPrototype, matrixOf } = readInstances(instancer, time);
    const paths = instancer.relationship("prototypes")?.targets ?? [];
    return paths.flatMap((path, i) => {
      const instances = byPrototype[i] ?? new Uint32Array();
      const sizes = new Float64Array(instances.length).map((_, at) =>
        areaScale(matrixOf(instances[at] ?? 0)),
      );
      const { indices, total } = draw(sizes, MAX_GPRIM_SAMPLES);
      const holder = instancer.stage.primAt(path)?.parent ?? instancer;
      const copies =
        ((total / MAX_GPRIM_SAMPLES) * areaScale(worldOf(instancer))) / (areaScale(worldOf(holder)) || 1);
      return indices.flatMap((drawn) => {
        const placed = { instancer, index: instances[drawn] ?? 0 };
        return (prototypes[i] ?? []).map((gprimSample) => ({
          ...gprimSample,
          weight: gprimSample.weight * copies,
          placed,
        }));
      });
    });
  }

  return folded<readonly GprimSample[]>(time, [], (prim, members) => {
    if (prim.isA("PointInstancer")) return thinned(instancedSamples(prim, members), MAX_GPRIM_SAMPLES);
    const gprimSamples = isDrawnGprim(prim) ? ownSample(prim) : [];
    for (const member of members) for (const gprimSample of member) gprimSamples.push(gprimSample);
    return thinned(gprimSamples, MAX_GPRIM_SAMPLES);
  });
}
