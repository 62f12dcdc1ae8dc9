import {
  type Box,
  boxAround,
  emptyBox,
  type GprimInstance,
  include,
  middleOf,
  padded,
  scatter,
  sidesOf,
  type Vector3,
} from "../../../../scene/index.ts";
import type { Prim } from "../../../../usd/index.ts";
import type { SpatialLayout } from "./spatial-layout.ts";

/** As shares of an object's longest and shortest sides: how far it may float and sink, and still rest. */
const FLOAT = 0.02;
const SINK = 0.25;
const MAX_FEET = 4;
const MAX_MEMBERS = 32;
const GRID = [0.2, 0.5, 0.8];

export const slackOf = (box: Box): number => FLOAT * Math.max(...sidesOf(box));

/** The lowest points, and the underside at a few places, since a plank may touch only in its middle. */
function undersideOf(layout: SpatialLayout, body: readonly GprimInstance[], box: Box): Vector3[] {
  const [bottom, slack] = [layout.bottomOf(box), slackOf(box)];
  const feet = body.toSorted((a, b) => layout.bottomOf(a.box) - layout.bottomOf(b.box)).slice(0, MAX_FEET);
  const lowest = feet.flatMap((foot) => foot.lowest(layout.up));
  const floor = Math.min(...lowest.map((point) => point[layout.up]));
  const [x, y] = layout.level;
  const sides = sidesOf(box);
  const grid = GRID.flatMap((across) =>
    GRID.map((along): Vector3 => {
      const origin = middleOf(box);
      [origin[x], origin[y], origin[layout.up]] = [
        box[x] + across * sides[x],
        box[y] + along * sides[y],
        bottom - slack,
      ];
      const ray = { origin, direction: layout.raised([0, 0, 0], 1) };
      const rise = Math.min(...feet.map((foot) => foot.distanceAlong(ray, floor - bottom + 2 * slack)));
      return layout.raised(origin, bottom - slack + rise);
    }),
  );
  return [...lowest, ...grid].filter((point) => point[layout.up] <= floor + slack);
}

/** The object to name as a support: the table for its top, but not a whole house for one shelf. */
export function supportingObjectOf(
  layout: SpatialLayout,
  instance: GprimInstance,
  target: Prim,
): Prim | undefined {
  const [own, ...wholes] = layout.unrelatedObjectsOf(instance, target);
  const area = (object: Prim) => layout.footprintOf(layout.spatialIndex.boxOf(object) ?? instance.box);
  return own && (wholes.findLast((whole) => layout.isOnePiece(whole) && area(whole) <= 3 * area(own)) ?? own);
}

function restingPlace(layout: SpatialLayout, target: Prim, body: readonly GprimInstance[]): Prim | undefined {
  const { spatialIndex } = layout;
  const box = body.reduce((all, instance) => include(all, instance.box), emptyBox());
  const [slack, middle] = [slackOf(box), middleOf(box)];
  const sink = Math.max(slack, SINK * Math.min(...sidesOf(box)));
  // It may sink into something wider. Something narrower that starts above its base is in it or on it.
  const isHeld = (other: Box) =>
    layout.bottomOf(other) > layout.bottomOf(box) + slack &&
    layout.footprintOf(other) < layout.footprintOf(box);
  // What starts above its middle can't carry it.
  const isBeneath = (instance: GprimInstance) =>
    !spatialIndex.holds(target, instance.prim) &&
    layout.bottomOf(instance.box) <= middle[layout.up] &&
    !isHeld(instance.box);
  const near = spatialIndex.around(padded(box, slack), body.length + MAX_MEMBERS);
  if (near.length < body.length + MAX_MEMBERS && !near.some(isBeneath)) return undefined;

  const contacts = new Map<Prim | undefined, Vector3[]>();
  const [down, up] = [layout.raised([0, 0, 0], -1), layout.raised([0, 0, 0], 1)];
  for (const point of undersideOf(layout, body, box)) {
    const origin = layout.raised(point, point[layout.up] + sink);
    const hit = spatialIndex.cast({ origin, direction: down }, sink + slack, isBeneath);
    if (!hit) continue;
    // A ray that starts inside a mesh hits only its underside, which means that the two overlap.
    const meets = (from: Vector3, direction: Vector3) =>
      hit.instance.distanceAlong({ origin: from, direction }, Infinity) < Infinity;
    const beyond = layout.raised(origin, origin[layout.up] - hit.distance - slack / 100);
    if (meets(origin, up) && !meets(beyond, down)) continue;
    const support = supportingObjectOf(layout, hit.instance, target);
    if (!contacts.get(support)?.push(point)) contacts.set(support, [point]);
  }
  const total = [...contacts.values()].flat().length;
  const [support, points = []] = [...contacts].find(([, { length }]) => length > 0.6 * total) ?? [];
  // The contact points must lie around the centre, so that one corner on a neighbour doesn't count.
  const base = boxAround(points.flat());
  const isBalanced = layout.level.every(
    (axis) =>
      Math.abs(middleOf(base)[axis] - middle[axis]) <=
      sidesOf(base)[axis] / 2 + 0.25 * sidesOf(box)[axis] + slack,
  );
  return isBalanced ? support : undefined;
}

function copiesOf(instances: readonly GprimInstance[]): GprimInstance[][] {
  const copies = new Map<string | undefined, GprimInstance[]>();
  for (const instance of instances)
    if (!copies.get(instance.copy)?.push(instance)) copies.set(instance.copy, [instance]);
  return [...copies.values()];
}

/**
 * What an object rests on, judged by its triangles. A collection or a point instancer needs all its members to agree.
 */
export function supportOf(layout: SpatialLayout, object: Prim, depth = 0): Prim | undefined {
  const { spatialIndex } = layout;
  const agreed = <T>(members: readonly T[], find: (member: T) => Prim | undefined) => {
    let common: Prim | undefined;
    for (const member of scatter(members, MAX_MEMBERS >> depth)) {
      const support = find(member);
      if (support && spatialIndex.holds(object, support)) continue;
      if (!support || (common && support !== common)) return undefined;
      common = support;
    }
    return common;
  };
  if (spatialIndex.holds(object, object.stage.pseudoRoot)) return undefined;
  if (object.isA("PointInstancer"))
    return agreed(copiesOf(spatialIndex.of(object)), (copy) => restingPlace(layout, object, copy));
  if (layout.isOnePiece(object)) return restingPlace(layout, object, spatialIndex.of(object));
  return agreed(layout.partsOf(object), (part) => supportOf(layout, part, depth + 1));
}
