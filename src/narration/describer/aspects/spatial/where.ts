import { type Box, middleOf } from "../../../../scene/index.ts";
import type { Prim } from "../../../../usd/index.ts";
import type { Context } from "../context.ts";
import { acrossGap, besideOf, containerOf } from "./neighbours.ts";
import type { Layout } from "./spatial-layout.ts";
import { supportOf } from "./support.ts";

type Relation = "on" | "inside" | "above" | "under" | "beside";

/** Among this many others in one spot, a thing is not on or beside any one of them. */
const HEAP = 100;

function isInHeap({ solids }: Layout, thing: Prim, box: Box): boolean {
  const middle = middleOf(box);
  const here = solids.around([...middle, ...middle], 2 * HEAP);
  return here.filter((solid) => !solids.holds(thing, solid.prim)).length >= HEAP;
}

function relationsOf(layout: Layout, thing: Prim): Partial<Record<Relation, readonly (Prim | undefined)[]>> {
  const box = layout.solids.boxOf(thing);
  if (!box || isInHeap(layout, thing, box)) return {};
  const support = supportOf(layout, thing);
  if (!layout.isOne(thing) || thing.isA("PointInstancer")) return { on: [support] };
  const container = containerOf(layout, thing, box);
  // In a room it is still on the table, but in a crate it is not also on the crate.
  const isOfContainer = container && support && layout.isOne(container) && layout.areKin(container, support);
  const on = [isOfContainer ? undefined : support];
  // A part is held by its whole, so what it hangs over or stands next to says little.
  if (container || layout.freestandingOf(thing) !== thing) return { on, inside: [container] };
  return {
    on,
    above: support ? [] : [acrossGap(layout, thing, box, -1)],
    under: [acrossGap(layout, thing, box, 1)],
    beside: besideOf(layout, thing, box),
  };
}

export function whereSentences({ objectIndex, phrases }: Context, layout: Layout, thing: Prim): string[] {
  const sentences: string[] = [];
  for (const [relation, others] of Object.entries(relationsOf(layout, thing))) {
    const names = new Set(others.filter((other) => other !== undefined).map(objectIndex.refer));
    // "The tree is beside the tree" tells nobody where it is.
    if (names.size > 0 && relation !== "on" && relation !== "inside") names.delete(objectIndex.refer(thing));
    if (names.size > 0)
      sentences.push(phrases.text(`place.${relation as Relation}`, { other: phrases.list([...names]) }));
  }
  return sentences;
}
