import type { Prim, TimeCode } from "../../usd/index.ts";
import type { Text } from "../types.ts";
import { sizeSentences } from "./aspects/size/index.ts";
import type { Describer } from "./describer.ts";
import { inventoryAt } from "./objects/inventory.ts";

/** What a variant may change about a prim, in words that can be compared. */
export interface Traits {
  /** "a hat", "4 wheels". */
  readonly parts: readonly string[];
  readonly look: string;
  readonly size: string;
  readonly motion: string;
}

const MAX_PARTS = 30;
const MAX_SAID = 4;

export async function traitsOf(describer: Describer, prim: Prim, time: TimeCode): Promise<Traits> {
  const { context, appearance, motion } = describer;
  const { objectIndex, phrases } = context;
  await describer.prepareWhole(prim, time);
  const inventory = inventoryAt(time, objectIndex, phrases);
  const colour = await appearance.colourOf(prim, time);
  const looks = await appearance.sentences(prim, time);
  await motion.prepareAll();
  // A set of animations is on the root, and moves what is inside it.
  const [moves = ""] = prim.parent?.parent ? motion.sentences(prim) : motion.overview();
  return {
    parts: inventory.listable(inventory.shownIn([prim]), MAX_PARTS).map(inventory.counted),
    look: [...(colour ? [phrases.text("look.cover.all", { colours: colour })] : []), ...looks].join(" "),
    size: inventory.isShown(prim)
      ? sizeSentences(context, prim, time, "", false).join(" ")
      : phrases.text("things.hidden"),
    motion: moves,
  };
}

/** What is new in `after`. Null where nothing that we measure has changed. */
export function changesBetween(
  { context: { phrases } }: Describer,
  before: Traits,
  after: Traits,
): Text | null {
  const parts = (key: "things.gained" | "things.lost", from: Traits, to: Traits) => {
    const changed = to.parts.filter((part) => !from.parts.includes(part));
    const count = changed.length - MAX_SAID;
    const said = [...changed.slice(0, MAX_SAID), ...(count > 0 ? [phrases.text("things.more")] : [])];
    return said.length > 0 ? phrases.text(key, { parts: phrases.list(said) }) : "";
  };
  const isOnlyMotion =
    before.motion !== "" &&
    after.motion !== "" &&
    after.motion !== before.motion &&
    after.parts.join() === before.parts.join();
  const sentences = [
    after.look === before.look ? "" : after.look,
    parts("things.gained", before, after),
    parts("things.lost", after, before),
    // Another animation starts in another pose, which is no change of size.
    after.size === before.size || isOnlyMotion ? "" : after.size,
    after.motion === before.motion ? "" : after.motion,
  ].filter(Boolean);
  return sentences.length > 0 ? { text: sentences.join(" "), lang: phrases.lang } : null;
}
