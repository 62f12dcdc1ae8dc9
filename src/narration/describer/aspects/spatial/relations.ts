import { type Box, middleOf } from "../../../../scene/index.ts";
import type { Prim } from "../../../../usd/index.ts";
import type { Context } from "../context.ts";
import { placeInRoom } from "../room/place.ts";
import { acrossGap, besideOf, containerOf } from "./neighbours.ts";
import type { SpatialLayout } from "./spatial-layout.ts";
import { supportOf } from "./support.ts";
import type { Relation, Relations } from "./types.ts";

/** An object that overlaps this many others is not said to be on or beside any one of them. */
const MAX_OVERLAPS = 100;

function isAmongManyOverlaps({ spatialIndex }: SpatialLayout, object: Prim, box: Box): boolean {
  const middle = middleOf(box);
  const here = spatialIndex.around([...middle, ...middle], 2 * MAX_OVERLAPS);
  return here.filter((instance) => !spatialIndex.holds(object, instance.prim)).length >= MAX_OVERLAPS;
}

function findRelations(
  layout: SpatialLayout,
  object: Prim,
): Partial<Record<Relation, readonly (Prim | undefined)[]>> {
  const box = layout.spatialIndex.boxOf(object);
  if (!box || !layout.objectIndex.isObject(object) || isAmongManyOverlaps(layout, object, box)) return {};
  const support = supportOf(layout, object);
  if (!layout.isOnePiece(object) || object.isA("PointInstancer")) return { on: [support] };
  const container = containerOf(layout, object, box);
  // A support that is part of a one-piece container isn't named: an object in a crate is not also on the crate.
  const isOfContainer =
    container && support && layout.isOnePiece(container) && layout.areNested(container, support);
  const on = [isOfContainer ? undefined : support];
  // A part is held by its whole, so what it hangs over or stands next to says little.
  if (container || layout.freestandingOf(object) !== object) return { on, inside: [container] };
  return {
    on,
    above: support ? [] : [acrossGap(layout, object, box, -1)],
    under: [acrossGap(layout, object, box, 1)],
    beside: besideOf(layout, object, box),
  };
}

export function relationsOf(layout: SpatialLayout, object: Prim): Relations {
  const found = findRelations(layout, object);
  const of = (relation: Relation) => (found[relation] ?? []).filter((other) => other !== undefined);
  return { on: of("on"), inside: of("inside"), above: of("above"), under: of("under"), beside: of("beside") };
}

export function relationSentences(context: Context, layout: SpatialLayout, object: Prim): string[] {
  const { objectIndex, phrases } = context;
  const sentences: string[] = [];
  for (const [relation, others] of Object.entries(relationsOf(layout, object))) {
    const names = new Set(others.map(objectIndex.refer));
    // "The tree is beside the tree" tells nobody where it is.
    if (names.size > 0 && relation !== "on" && relation !== "inside") names.delete(objectIndex.refer(object));
    if (names.size > 0)
      sentences.push(phrases.text(`place.${relation as Relation}`, { other: phrases.list([...names]) }));
  }
  const isStanding = layout.freestandingOf(object) === object;
  return isStanding ? [...placeInRoom(context, layout.spatialIndex, object), ...sentences] : sentences;
}
