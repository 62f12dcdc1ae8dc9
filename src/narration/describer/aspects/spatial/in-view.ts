import { diagonalOf, middleOf } from "../../../../scene/index.ts";
import type { Prim } from "../../../../usd/index.ts";
import { mayBeIncomplete } from "../../objects/incomplete-prims.ts";
import type { Group } from "../../objects/types.ts";
import type { Context } from "../context.ts";
import type { Frustum } from "./frustum.ts";
import type { SpatialLayout } from "./spatial-layout.ts";
import { type VisibleObject, visibleObjectsIn } from "./visible-objects.ts";

const MAX_GROUPS = 5;
/** "Centre" means the middle third of the image, or a narrower band if all the objects in view are near the middle. */
const [NARROWEST_CENTRE, WIDEST_CENTRE] = [0.08, 1 / 3];

function sideOf(visible: readonly VisibleObject[], seen: readonly VisibleObject[]): string {
  const spread = seen.reduce((max, { x }) => Math.max(max, Math.abs(x)), 0);
  const centre = Math.min(WIDEST_CENTRE, Math.max(NARROWEST_CENTRE, spread / 2));
  const sides = new Set(visible.map(({ x }) => (x < -centre ? "left" : x > centre ? "right" : "centre")));
  const [only = "several"] = sides.size === 1 ? sides : [];
  return only;
}

/** Whether a group is in the near or far third of all the objects in view. "none" if their distances are similar. */
function depthOf(visible: readonly VisibleObject[], seen: readonly VisibleObject[]): string {
  const distances = seen.map(({ distance }) => distance);
  const [near, far] = [Math.min(...distances), Math.max(...distances)];
  if (far < 1.3 * near) return "none";
  const third = (far - near) / 3;
  if (visible.every(({ distance }) => distance < near + third)) return "near";
  return visible.every(({ distance }) => distance > far - third) ? "far" : "none";
}

/**
 * Whether a point instancer has instances outside the frustum. Its count includes those, so the sentence says
 * "some" in place of a number.
 */
function isCut(layout: SpatialLayout, object: Prim, frustum: Frustum): boolean {
  return (
    object.isA("PointInstancer") &&
    layout.spatialIndex.of(object).some(({ box }) => !frustum.mightShow(middleOf(box), diagonalOf(box) / 2))
  );
}

function whereTheSceneIs({ stage, phrases }: Context, layout: SpatialLayout, frustum: Frustum): string {
  if (!layout.box) {
    return mayBeIncomplete(stage.pseudoRoot)
      ? phrases.text("place.nothingInView", { way: "none" })
      : phrases.text("place.nothingDrawn");
  }
  const middle = middleOf(layout.box);
  const [right, up, forward] = frustum.locate(middle);
  const sideways =
    Math.abs(right) > Math.abs(up) ? (right > 0 ? "right" : "left") : up > 0 ? "above" : "below";
  const isBehind = -forward > Math.hypot(right, up);
  const isAmid = frustum.project(middle) || Math.hypot(right, up, forward) < diagonalOf(layout.box) / 2;
  return phrases.text("place.nothingInView", { way: isAmid ? "none" : isBehind ? "behind" : sideways });
}

export function inViewSentence(context: Context, layout: SpatialLayout, frustum: Frustum): string {
  const { objectIndex, phrases } = context;
  const { seen, isAll } = visibleObjectsIn(layout, frustum);
  if (seen.length === 0) return whereTheSceneIs(context, layout, frustum);
  const visible = new Map(seen.map((visibleObject) => [visibleObject.object, visibleObject]));
  const of = ({ members }: Group) => members.flatMap((member) => visible.get(member) ?? []);
  const share = (group: Group) => of(group).reduce((sum, each) => sum + each.share, 0);
  const groups = objectIndex.groupsOf([...visible.keys()]).sort((a, b) => share(b) - share(a));
  // One or two extra groups are named, which takes no longer than saying how many more there are.
  const listedCount = groups.length <= MAX_GROUPS + 2 ? groups.length : MAX_GROUPS;
  const items = groups.slice(0, listedCount).map((group) => {
    const [first] = group.members;
    const isPartial = group.members.some((member) => isCut(layout, member, frustum));
    const isSpread = of(group).some(({ object, isWide }) => isWide || object.isA("PointInstancer"));
    const what = first && group.count === 1 ? objectIndex.refer(first) : group.text.text;
    return phrases.text("place.sighting", {
      what,
      amount: isPartial ? "some" : isAll || group.count === 1 || group.isLowerBound ? "all" : "least",
      side: isSpread ? "several" : sideOf(of(group), seen),
      depth: isSpread ? "none" : depthOf(of(group), seen),
    });
  });
  const count = groups.slice(listedCount).reduce((sum, { members }) => sum + members.length, 0);
  if (count > 0) items.push(phrases.text("place.others", { count, amount: isAll ? "all" : "least" }));
  return phrases.text("place.inView", { things: phrases.list(items) });
}
