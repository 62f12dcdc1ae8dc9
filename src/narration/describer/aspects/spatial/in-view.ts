import { diagonalOf, middleOf, scatter } from "../../../../scene/index.ts";
import { pictureBoundsOf, toViewSpace, type View } from "../../../../scene/raster/index.ts";
import type { Prim } from "../../../../usd/index.ts";
import { mayBeIncomplete } from "../../objects/incomplete-prims.ts";
import type { Group } from "../../objects/types.ts";
import type { Context } from "../context.ts";
import type { Picture, Sighting } from "./picture.ts";
import type { SpatialLayout } from "./spatial-layout.ts";

const MAX_GROUPS = 5;
/** "Centre" means the middle third of the image, or a narrower band if all the objects in view are near the middle. */
const [NARROWEST_CENTRE, WIDEST_CENTRE] = [0.08, 1 / 3];
/** What reaches this far to both sides runs right across the picture. */
const WIDE = 0.6;

function sideOf(own: readonly Sighting[], placed: readonly Sighting[]): string {
  const spread = placed.reduce((max, { x }) => Math.max(max, Math.abs(x)), 0);
  const centre = Math.min(WIDEST_CENTRE, Math.max(NARROWEST_CENTRE, spread / 2));
  const sides = new Set(own.map(({ x }) => (x < -centre ? "left" : x > centre ? "right" : "centre")));
  const [only = "several"] = sides.size === 1 ? sides : [];
  return only;
}

/** Whether a group is in the near or far third of all the objects in view. "none" if their distances are similar. */
function depthOf(own: readonly Sighting[], placed: readonly Sighting[]): string {
  const depths = placed.map(({ depth }) => depth);
  const [near, far] = [Math.min(...depths), Math.max(...depths)];
  if (far < 1.3 * near) return "none";
  const third = (far - near) / 3;
  if (own.every(({ depth }) => depth < near + third)) return "near";
  return own.every(({ depth }) => depth > far - third) ? "far" : "none";
}

/** The sightings that have a place of their own. A floor, a crowd, or a sea that is under all the rest has none. */
function placedAmong(seen: readonly Sighting[], layout: SpatialLayout): Sighting[] {
  const left = seen.reduce((min, each) => Math.min(min, each.left), 1);
  const right = seen.reduce((max, each) => Math.max(max, each.right), -1);
  const spansAll = (each: Sighting) => seen.length > 2 && each.right - each.left > 0.8 * (right - left);
  const isSurround = ({ object }: Sighting) =>
    ![undefined, "wall"].includes(layout.objectIndex.settingOf(object));
  return seen.filter(
    (each) =>
      !(each.left < -WIDE && each.right > WIDE) &&
      !spansAll(each) &&
      !isSurround(each) &&
      !each.object.isA("PointInstancer"),
  );
}

/**
 * Whether a point instancer has copies that can't be seen. Its count includes those, so the sentence says "some" in
 * place of a number.
 */
function isCut(layout: SpatialLayout, object: Prim, picture: Picture): boolean {
  return object.isA("PointInstancer") && !picture.showsEachCopyOf(layout.spatialIndex.of(object));
}

function whereTheSceneIs({ stage, phrases }: Context, layout: SpatialLayout, view: View): string {
  if (!layout.box) {
    return mayBeIncomplete(stage.pseudoRoot)
      ? phrases.text("place.nothingInView", { way: "none" })
      : phrases.text("place.nothingDrawn");
  }
  const middle = middleOf(layout.box);
  const [right, up, forward] = toViewSpace(view, middle);
  const sideways =
    Math.abs(right) > Math.abs(up) ? (right > 0 ? "right" : "left") : up > 0 ? "above" : "below";
  const isBehind = -forward > Math.hypot(right, up);
  const isAmid =
    pictureBoundsOf(view, [...middle, ...middle]) ||
    Math.hypot(right, up, forward) < diagonalOf(layout.box) / 2;
  return phrases.text("place.nothingInView", { way: isAmid ? "none" : isBehind ? "behind" : sideways });
}

/** What the author marked comes first, and the setting last. Otherwise, what fills more of the picture comes first. */
export function inViewSentence(context: Context, layout: SpatialLayout, picture: Picture): string {
  const { objectIndex, phrases } = context;
  const { seen, isAll } = picture.sightings();
  if (seen.length === 0) return whereTheSceneIs(context, layout, picture.raster.view);
  const placed = placedAmong(seen, layout);
  const isPlaced = new Set(placed);
  const sightings = new Map(seen.map((sighting) => [sighting.object, sighting]));
  const groups = objectIndex
    .groupsOf([...sightings.keys()])
    .map((group: Group) => {
      const own = group.members.flatMap((member) => sightings.get(member) ?? []);
      const rank = scatter(group.members, MAX_GROUPS).reduce(
        (max, each) => Math.max(max, layout.rankOf(each)),
        -1,
      );
      return { group, own, rank, pixels: own.reduce((sum, each) => sum + each.pixels, 0) };
    })
    .sort((a, b) => b.rank - a.rank || b.pixels - a.pixels);
  // One or two extra groups are named, which takes no longer than saying how many more there are.
  const listedCount = groups.length <= MAX_GROUPS + 2 ? groups.length : MAX_GROUPS;
  // In "the sea and the island on the left", the sea would seem to be on the left too.
  const isEverywhere = ({ own }: (typeof groups)[number]) => own.every((each) => !isPlaced.has(each));
  const listed = groups.slice(0, listedCount).sort((a, b) => +isEverywhere(a) - +isEverywhere(b));
  const items = listed.map(({ group, own }) => {
    const [first] = group.members;
    const isPartial = group.members.some((member) => isCut(layout, member, picture));
    const hasPlace = own.every((each) => isPlaced.has(each));
    return phrases.text("place.sighting", {
      what: first && group.count === 1 ? objectIndex.refer(first) : group.text.text,
      amount: isPartial ? "some" : isAll || group.count === 1 || group.isLowerBound ? "all" : "least",
      side: hasPlace ? sideOf(own, placed) : "several",
      depth: hasPlace ? depthOf(own, placed) : "none",
    });
  });
  const count = groups.slice(listedCount).reduce((sum, { own }) => sum + own.length, 0);
  if (count > 0) items.push(phrases.text("place.others", { count, amount: isAll ? "all" : "least" }));
  return phrases.text("place.inView", { things: phrases.list(items) });
}
