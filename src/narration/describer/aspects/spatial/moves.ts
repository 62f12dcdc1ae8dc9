import { vec3 } from "gl-matrix";
import { type Box, diagonalOf, middleOf, sidesOf, type Vector3 } from "../../../../scene/index.ts";
import { cornersOf, toViewSpace, type View } from "../../../../scene/raster/index.ts";
import type { Prim } from "../../../../usd/index.ts";
import type { Picture } from "./picture.ts";
import type { SpatialLayout } from "./spatial-layout.ts";
import { slackOf, supportOf } from "./support.ts";
import type { Direction } from "./types.ts";

const [SIDEWAYS, UPWARD, AWAY] = [0, 1, 2] as const;

/** Each is along one of the viewer's axes. */
const DIRECTIONS: Record<Direction, readonly [axis: 0 | 1 | 2, sign: number]> = {
  left: [SIDEWAYS, -1],
  right: [SIDEWAYS, 1],
  below: [UPWARD, -1],
  above: [UPWARD, 1],
  front: [AWAY, -1],
  behind: [AWAY, 1],
};
/** The sine of 70 degrees: looking down more steeply, "above" means up the picture. */
const STEEP = 0.94;
/** How much further an object counts as being if it is of low priority, or of the setting. */
const MINOR = 3;
/** Looking for one that isn't hidden stops after this many. */
const MAX_TRIED = 500;

const across = (a: Vector3, b: Vector3) => vec3.normalize([], vec3.cross([], a, b)) as unknown as Vector3;

/** The viewer's axes, kept level so that a tilted view doesn't put the far side of a table above its near side. */
function viewerAxes(layout: SpatialLayout, view: View): Vector3[] {
  if (Math.abs(view.forward[layout.up]) > STEEP) return [view.right, view.up, view.forward];
  const up = layout.raised([0, 0, 0], view.up[layout.up] < 0 ? -1 : 1);
  const right = across(view.forward, up);
  return [right, up, across(up, right)];
}

/**
 * The offset between two boxes' centres, ignoring any axis on which one spans the other: a board is below each piece.
 */
function stepBetween(from: Box, to: Box): Vector3 | undefined {
  const [start, end, a, b] = [middleOf(from), middleOf(to), sidesOf(from), sidesOf(to)];
  const along = (axis: 0 | 1 | 2) => {
    const step = end[axis] - start[axis];
    return Math.abs(step) < Math.max(a[axis], b[axis]) / 2 ? 0 : step;
  };
  const step: Vector3 = [along(0), along(1), along(2)];
  if (step.some(Boolean)) return step;
  // What is all round it, as a sky is, lies in no one direction.
  return diagonalOf(to) > 2 * diagonalOf(from)
    ? undefined
    : [end[0] - start[0], end[1] - start[1], end[2] - start[2]];
}

/**
 * The objects that a move may reach: the freestanding ones, and the other parts of whatever the origin is part of. On
 * the level, what the origin stands on or in gives way to its parts, so an island gives way to its cottage.
 */
function candidatesFor(layout: SpatialLayout, origin: Prim, box: Box, isLevel: boolean): Prim[] {
  const { spatialIndex, objectIndex } = layout;
  const middle = middleOf(box);
  const isAround = (outer: Box) =>
    diagonalOf(outer) > diagonalOf(box) &&
    layout.level.every((axis) => outer[axis] < middle[axis] && middle[axis] < (outer[axis + 3] ?? 0));
  const isPeerCollection = (object: Prim) =>
    !layout.isOnePiece(origin) && objectIndex.wholeOf(object) === objectIndex.wholeOf(origin);
  const found: Prim[] = [];
  const pending = layout.partsOf(undefined).map((object) => ({ object, isOfCarrier: false }));
  for (const { object, isOfCarrier } of pending) {
    const other = spatialIndex.boxOf(object);
    if (!other || object === origin) continue;
    // The legs of the table that it stands on are not beside it.
    if (isOfCarrier && layout.topOf(other) <= layout.bottomOf(box) + layout.heightOf(box) / 10 + slackOf(box))
      continue;
    const holdsOrigin = spatialIndex.holds(object, origin);
    const isCarrier = isLevel && !holdsOrigin && isAround(other) && layout.isOnePiece(object);
    const isOpened = holdsOrigin || isCarrier || (!layout.isOnePiece(object) && !isPeerCollection(object));
    const parts = isOpened ? layout.partsOf(object) : [];
    for (const part of parts) pending.push({ object: part, isOfCarrier: isOfCarrier || isCarrier });
    if (parts.length === 0 && !holdsOrigin) found.push(object);
  }
  return found;
}

/** Where a box's middle is across the picture, and how far its corners reach. Undefined if part is behind the eye. */
function acrossPicture(view: View, box: Box) {
  const xOf = (point: Vector3) => {
    const [right, , forward] = toViewSpace(view, point);
    return view.projection === "orthographic" ? right : forward > 0 ? right / forward : Number.NaN;
  };
  const corners = cornersOf(box).map(xOf);
  const [low, high] = [Math.min(...corners), Math.max(...corners)];
  return Number.isNaN(low) ? undefined : { x: xOf(middleOf(box)), reach: (high - low) / 2 };
}

/**
 * The nearest object that way. One within 45 degrees of the direction is preferred. Failing that, any that is plainly
 * on that side will do, so that "nothing to the left" is true of the picture.
 */
export function nearestTo(layout: SpatialLayout, picture: Picture, origin: Prim, direction: Direction) {
  const box = layout.spatialIndex.boxOf(origin);
  if (!box) return undefined;
  const { view } = picture.raster;
  const axes = viewerAxes(layout, view);
  const [axis, sign] = DIRECTIONS[direction];
  const isVertical = Math.abs(axes[axis]?.[layout.up] ?? 0) > STEEP;
  const own = acrossPicture(view, box);
  const reachOf = (each: Box) =>
    sidesOf(each).reduce((sum, side, i) => sum + Math.abs(side * (axes[axis]?.[i] ?? 0)), 0) / 2;

  const ranked = candidatesFor(layout, origin, box, !isVertical).flatMap((object) => {
    const other = layout.spatialIndex.boxOf(object) ?? box;
    const step = stepBetween(box, other);
    if (!step) return [];
    const offset = vec3.sub([], middleOf(other), middleOf(box));
    const parts = axes.map((each) => vec3.dot(step, each));
    const along = sign * (parts[axis] ?? 0);
    const seen = axis === SIDEWAYS && own && acrossPicture(view, other);
    const shift = seen ? sign * (seen.x - own.x) : sign * vec3.dot(offset, axes[axis] ?? step);
    const isAhead =
      along > 0 && parts.every((part) => Math.abs(part) <= along * (1 + 1e-6)) && (!seen || shift > 0);
    // In a row that runs into the picture, each overlaps the next and yet shows beside it.
    const least = seen && Math.max(seen.reach, own.reach) - Math.min(seen.reach, own.reach) / 2;
    const isOnThatSide = shift > (least || reachOf(box) + reachOf(other));
    if (!isAhead && !isOnThatSide) return [];
    // What is off to one side counts as further, and the distance between middles settles ties.
    const cost = isAhead ? vec3.sqrLen(step) / along + vec3.len(offset) / 20 : vec3.len(offset);
    return { object, isAhead, cost };
  });
  const byCost = (a: (typeof ranked)[number], b: (typeof ranked)[number]) =>
    +b.isAhead - +a.isAhead || a.cost - b.cost;
  const nearest = ranked
    .sort(byCost)
    .slice(0, MAX_TRIED)
    .map((each) => ({ ...each, cost: each.cost * (layout.isMinor(each.object) ? MINOR : 1) }))
    .sort(byCost);
  // What is hidden is behind or below something, and can be reached only that way.
  const mayBeHidden = direction === "behind" || direction === "below";
  const found = nearest.find(({ object }) => mayBeHidden || !picture.hides(object));
  // A boat lies within the box of the sea that carries it.
  const isDown = isVertical && sign * (axes[axis]?.[layout.up] ?? 0) < 0;
  return (isDown && !found?.isAhead ? supportOf(layout, origin) : undefined) ?? found?.object;
}
