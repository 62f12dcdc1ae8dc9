import type { Prim, TimeCode } from "../../usd/index.ts";
import { type Instances, readInstances } from "../space/instancer.ts";
import { identity, inverse, type Matrix, product, worldTransformsAt } from "../space/xform-ops.ts";
import type { Task } from "../traversal/task.ts";
import {
  type Axes,
  axesOf,
  DIRECTIONS,
  extremePoints,
  spansOf,
  transformed,
  WORLD_AXES,
} from "./extreme-points.ts";
import { folded, isDrawnGprim } from "./fold.ts";
import { gprimExtremePointsAt } from "./gprim-extreme-points.ts";

/** The box that fits a prim, in stage units. It turns with the prim. */
export interface OrientedBox {
  readonly axes: Axes;
  /** Along each axis. */
  readonly sides: readonly number[];
  /** The prim's only gprim, if it has exactly one. */
  readonly only: Prim | undefined;
}

interface BoxedPoints extends OrientedBox {
  /** Its extreme points, in world space. */
  readonly points: readonly number[];
}

const NOTHING: BoxedPoints = { axes: WORLD_AXES, sides: [0, 0, 0], only: undefined, points: [] };
/** Other axes replace a prim's own only where they give a box with this much less surface. */
const CLEARLY_TIGHTER = 0.85;
const FEW_INSTANCES = 500;

const surfaceOf = ([x = 0, y = 0, z = 0]: readonly number[]) => x * y + y * z + z * x;

function fitBox(points: readonly number[], candidates: readonly Axes[], only?: Prim): BoxedPoints {
  const { axes, sides } = candidates
    .map((axes) => ({ axes, sides: spansOf(points, axes) }))
    .reduce((best, next) => (surfaceOf(next.sides) < CLEARLY_TIGHTER * surfaceOf(best.sides) ? next : best));
  return sides.every(Number.isFinite) ? { axes, sides, only, points: extremePoints(points, axes) } : NOTHING;
}

/** The point instances that reach furthest, which are the only ones that a box needs. */
function outerInstances(indices: Uint32Array, { matrixOf }: Instances, points: readonly number[]) {
  if (indices.length <= FEW_INSTANCES) return [...indices];
  const radius = Math.max(...points.map(Math.abs));
  const ends = DIRECTIONS.map(([x, y, z]) => ({
    x,
    y,
    z,
    low: Infinity,
    high: -Infinity,
    first: 0,
    last: 0,
  }));
  for (const index of indices) {
    const matrix = matrixOf(index);
    const spread = radius * Math.sqrt((matrix[0] ?? 0) ** 2 + (matrix[1] ?? 0) ** 2 + (matrix[2] ?? 0) ** 2);
    for (const end of ends) {
      const along = (matrix[12] ?? 0) * end.x + (matrix[13] ?? 0) * end.y + (matrix[14] ?? 0) * end.z;
      if (along - spread < end.low) {
        end.low = along - spread;
        end.first = index;
      }
      if (along + spread > end.high) {
        end.high = along + spread;
        end.last = index;
      }
    }
  }
  return ends.flatMap(({ first, last }) => [first, last]);
}

/** Measures what prims show at one time, from their posed points. Undefined for a prim that shows nothing. */
export function orientedBoxesAt(time: TimeCode): (prim: Prim) => Task<OrientedBox | undefined> {
  const worldOf = worldTransformsAt(time);
  const extremePointsOf = gprimExtremePointsAt(time);

  function instancedPoints(instancer: Prim, world: Matrix, prototypes: readonly BoxedPoints[]): number[] {
    const instances = readInstances(instancer, time);
    const paths = instancer.relationship("prototypes")?.targets ?? [];
    return paths.flatMap((path, i) => {
      // A prototype brings its own transform, but not those of its ancestors.
      const holder = instancer.stage.primAt(path)?.parent;
      const points = transformed(
        prototypes[i]?.points ?? [],
        (holder && inverse(worldOf(holder))) ?? identity(),
      );
      return outerInstances(instances.byPrototype[i] ?? new Uint32Array(), instances, points).flatMap(
        (index) => transformed(points, product(world, instances.matrixOf(index))),
      );
    });
  }

  const bodies = folded(time, NOTHING, (prim, members) => {
    const parts = members.filter(({ points }) => points.length > 0);
    const isGprim = isDrawnGprim(prim);
    if (!isGprim && parts.length === 0) return NOTHING;
    const world = worldOf(prim);
    const own = axesOf(world);
    if (prim.isA("PointInstancer")) return fitBox(instancedPoints(prim, world, members), [own]);
    if (isGprim) parts.push(fitBox(transformed(extremePointsOf(prim), world), [own], prim));
    const largest = parts.reduce((a, b) => (surfaceOf(b.sides) > surfaceOf(a.sides) ? b : a));
    if (parts.length === 1) return largest;
    const points: number[] = [];
    for (const part of parts) points.push(...part.points);
    return fitBox(points, [own, WORLD_AXES, largest.axes]);
  });

  return function* (prim) {
    const body = yield* bodies(prim);
    return body.sides.some((side) => side > 0) ? body : undefined;
  };
}
