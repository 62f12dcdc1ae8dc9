import { vec3 } from "gl-matrix";
import { type Box, diagonalOf, middleOf, sidesOf, type Vector3 } from "../../../../scene/index.ts";
import type { Prim } from "../../../../usd/index.ts";
import { across, type Frustum } from "./frustum.ts";
import type { SpatialLayout } from "./spatial-layout.ts";
import { supportOf } from "./support.ts";
import type { Direction } from "./types.ts";

/** Each is along one of the viewer's axes: right, up and away. */
const DIRECTIONS: Record<Direction, readonly [axis: 0 | 1 | 2, sign: number]> = {
  left: [0, -1],
  right: [0, 1],
  below: [1, -1],
  above: [1, 1],
  front: [2, -1],
  behind: [2, 1],
};
/** The sine of 70 degrees: looking down more steeply, "above" means up the picture. */
const STEEP = 0.94;

/** The viewer's axes, kept level so that a tilted view doesn't put the far side of a table above its near side. */
function viewerAxes(layout: SpatialLayout, frustum: Frustum): Vector3[] {
  if (Math.abs(frustum.forward[layout.up]) > STEEP) return [frustum.right, frustum.up, frustum.forward];
  const up = layout.raised([0, 0, 0], frustum.up[layout.up] < 0 ? -1 : 1);
  const right = across(frustum.forward, up);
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
 * The lists of objects to search in turn. A part or a collection tries its siblings before the freestanding objects.
 */
function peersOf(layout: SpatialLayout, object: Prim): (readonly Prim[])[] {
  if (layout.freestandingOf(object) === object) return [layout.freestanding];
  const wholes = layout.wholesOf(object).slice(1);
  const siblings = wholes
    .filter((whole, i) => i === 0 || layout.freestandingOf(whole))
    .map((whole) => layout.partsOf(whole));
  return [...siblings, layout.freestanding];
}

export function nearestTo(
  layout: SpatialLayout,
  from: Prim,
  direction: Direction,
  frustum: Frustum,
): Prim | undefined {
  const object = layout.objectIndex.objectOf(from) ?? from;
  const box = layout.spatialIndex.boxOf(object);
  if (!box) return undefined;
  const axes = viewerAxes(layout, frustum);
  const [axis, sign] = DIRECTIONS[direction];
  const middle = middleOf(box);
  for (const peers of peersOf(layout, object)) {
    let best: { peer: Prim; cost: number } | undefined;
    for (const peer of peers) {
      const other = layout.spatialIndex.boxOf(peer);
      if (!other || layout.areNested(peer, object)) continue;
      const step = stepBetween(box, other);
      if (!step) continue;
      const parts = axes.map((each) => vec3.dot(step, each));
      const along = sign * (parts[axis] ?? 0);
      if (!(along > 0) || parts.some((part) => Math.abs(part) > along * (1 + 1e-6))) continue;
      // What is off to one side counts as further, and the distance between middles settles ties.
      const cost = vec3.sqrLen(step) / along + vec3.distance(middle, middleOf(other)) / 20;
      if (!best || cost < best.cost) best = { peer, cost };
    }
    if (best) return best.peer;
  }
  // A boat lies within the box of the sea that carries it.
  return direction === "below" && axes[1]?.[layout.up] === 1 ? supportOf(layout, object) : undefined;
}
