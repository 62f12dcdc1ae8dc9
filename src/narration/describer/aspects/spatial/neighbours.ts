import {
  type Box,
  diagonalOf,
  type GprimInstance,
  middleOf,
  overlaps,
  padded,
  sidesOf,
  type Vector3,
} from "../../../../scene/index.ts";
import type { Prim } from "../../../../usd/index.ts";
import type { SpatialLayout } from "./spatial-layout.ts";
import { slackOf, supportingObjectOf } from "./support.ts";

const MAX_NEIGHBOURS = 48;
const FAR_LARGER = 4;
const COMPASS = [0, 1, 2, 3, 4, 5, 6, 7]
  .map((i) => (i * Math.PI) / 4 + 0.1)
  .map((angle) => [Math.cos(angle), Math.sin(angle)] as const);
/** An open container is at least this deep for its width; a shallower one is a tray or a rimmed board. */
const MIN_DEPTH = 0.2;

function covers(layout: SpatialLayout, outer: Box, inner: Box): boolean {
  const loose = padded(outer, slackOf(inner));
  return layout.level.every(
    (axis) => loose[axis] <= inner[axis] && (inner[axis + 3] ?? 0) <= (loose[axis + 3] ?? 0),
  );
}

function encloses(layout: SpatialLayout, container: Prim, box: Box): boolean {
  const outer = layout.spatialIndex.boxOf(container);
  const origin = middleOf(box);
  if (!outer || !covers(layout, outer, box) || origin[layout.up] >= layout.topOf(outer)) return false;
  if (
    layout.bottomOf(box) < layout.bottomOf(outer) - slackOf(box) ||
    diagonalOf(box) > 0.95 * diagonalOf(outer)
  )
    return false;
  const wall = (direction: Vector3) =>
    layout.spatialIndex.cast({ origin, direction }, Infinity, (instance) =>
      layout.spatialIndex.holds(container, instance.prim),
    );
  const floor = wall(layout.raised([0, 0, 0], -1));
  // What sticks out through a surface is set into it, as an eye is into a head.
  const clearance = 0.4 * Math.min(...layout.widthsOf(box));
  const isWalled = ([x, y]: readonly [number, number]) =>
    (wall(layout.raised([x, y, y], 0))?.distance ?? -1) >= clearance;
  if (!floor || !COMPASS.every(isWalled)) return false;
  const lid = wall(layout.raised([0, 0, 0], 1));
  if (lid) return lid.distance >= layout.heightOf(box) / 2 - slackOf(box);
  const depth = layout.topOf(outer) - origin[layout.up] + floor.distance;
  return depth >= MIN_DEPTH * Math.min(...layout.widthsOf(outer));
}

/** The smallest object whose own surfaces are beneath an object and all round it. */
export function containerOf(layout: SpatialLayout, object: Prim, box: Box): Prim | undefined {
  const middle = middleOf(box);
  const column: Box = [...layout.raised(middle, layout.bottomOf(box) - 10 * diagonalOf(box)), ...middle];
  const candidates = layout.spatialIndex
    .around(column, MAX_NEIGHBOURS)
    .flatMap((instance) => layout.unrelatedObjectsOf(instance, object))
    .filter((each) => (layout.isOnePiece(each) || layout.isJoined(each)) && !each.isA("PointInstancer"));
  const size = (each: Prim) => diagonalOf(layout.spatialIndex.boxOf(each) ?? box);
  return [...new Set(candidates)]
    .sort((a, b) => size(a) - size(b))
    .find((each) => encloses(layout, each, box));
}

/** What is straight below (-1) or straight above (1) an object, with clear air between. */
export function acrossGap(layout: SpatialLayout, object: Prim, box: Box, sign: 1 | -1): Prim | undefined {
  const { spatialIndex } = layout;
  const isOther = (instance: GprimInstance) => !spatialIndex.holds(object, instance.prim);
  // Nothing is said near a sampled point instancer: the object may rest on an instance that the sample left out.
  if (
    [...spatialIndex.sampled].some((instancer) =>
      overlaps(spatialIndex.boxOf(instancer) ?? box, padded(box, diagonalOf(box))),
    )
  )
    return undefined;
  const ray = { origin: middleOf(box), direction: layout.raised([0, 0, 0], sign) };
  const hit = spatialIndex.cast(ray, Infinity, isOther);
  const other = hit && supportingObjectOf(layout, hit.instance, object);
  const outer = other && spatialIndex.boxOf(other);
  if (!hit || !outer) return undefined;
  const gap = hit.distance - layout.heightOf(box) / 2;
  if (gap <= slackOf(box) || gap > 2 * diagonalOf(outer)) return undefined;
  // A sky dome is above and below everything.
  if (hit.instance.distanceAlong({ ...ray, direction: layout.raised([0, 0, 0], -sign) }, Infinity) < Infinity)
    return undefined;
  return (sign > 0 ? covers(layout, outer, box) : layout.footprintOf(outer) >= layout.footprintOf(box) / 2)
    ? other
    : undefined;
}

/** The level distance between two boxes; nothing where they overlap. */
function gapBetween(layout: SpatialLayout, a: Box, b: Box): number {
  const along = (axis: number) => {
    const [lowA, highA, lowB, highB] = [a[axis] ?? 0, a[axis + 3] ?? 0, b[axis] ?? 0, b[axis + 3] ?? 0];
    const apart = Math.abs((lowA + highA) / 2 - (lowB + highB) / 2);
    return Math.max(0, apart - (highA - lowA + (highB - lowB)) / 2);
  };
  return Math.hypot(along(layout.level[0]), along(layout.level[1]));
}

function standsLevelWith(layout: SpatialLayout, a: Box, b: Box): boolean {
  const shared =
    Math.min(layout.topOf(a), layout.topOf(b)) - Math.max(layout.bottomOf(a), layout.bottomOf(b));
  const isOver = (box: Box, point: Vector3) =>
    layout.level.every((axis) => box[axis] <= point[axis] && point[axis] <= (box[axis + 3] ?? 0));
  return (
    shared > Math.min(layout.heightOf(a), layout.heightOf(b)) / 2 &&
    !isOver(a, middleOf(b)) &&
    !isOver(b, middleOf(a))
  );
}

/** The box of something far larger, such as a curved backdrop, can be close while its surface is not. */
function isReallyNear(layout: SpatialLayout, box: Box, instance: GprimInstance, reach: number): boolean {
  if (diagonalOf(instance.box) < FAR_LARGER * diagonalOf(box)) return true;
  return COMPASS.some(([x, y]) => {
    const ray = { origin: middleOf(box), direction: layout.raised([x, y, y], 0) };
    return instance.distanceAlong(ray, 2 * reach) < 2 * reach;
  });
}

/**
 * The nearest freestanding objects at the same height that are not much smaller, nearest first. Point instancers are
 * left out, because they have no single position.
 */
export function besideOf(layout: SpatialLayout, object: Prim, box: Box): Prim[] {
  const { spatialIndex } = layout;
  const reach = Math.max(...sidesOf(box));
  const gaps = new Map<Prim, number>();
  // Widening in steps finds the nearest even where there are too many to look at.
  for (const share of [0.25, 1]) {
    for (const instance of spatialIndex.around(padded(box, share * reach), MAX_NEIGHBOURS * 2)) {
      const gap = gapBetween(layout, box, instance.box);
      if (gap > reach || instance.prim === object) continue;
      const other = layout.freestandingOf(instance.prim);
      const outer = other && spatialIndex.boxOf(other);
      if (!outer || other.isA("PointInstancer") || layout.areNested(other, object)) continue;
      if (diagonalOf(outer) < diagonalOf(box) / 3 || layout.heightOf(outer) < layout.heightOf(box) / 4)
        continue;
      const isNear = gap <= Math.min(reach, Math.max(...sidesOf(outer)));
      if (isNear && standsLevelWith(layout, box, outer) && isReallyNear(layout, box, instance, reach))
        gaps.set(other, Math.min(gap, gaps.get(other) ?? gap));
    }
    if (gaps.size > 1) break;
  }
  const ranked = [...gaps].sort((a, b) => a[1] - b[1]);
  const limit = 1.5 * (ranked[0]?.[1] ?? 0) + reach / 10;
  return ranked
    .filter(([, gap]) => gap <= limit)
    .slice(0, 2)
    .map(([other]) => other);
}
