import type { Prim } from "../../usd/index.ts";
import type { ObjectIndex } from "../describer/objects/types.ts";
import type { Found } from "./rank.ts";
import type { Hit, Reason } from "./types.ts";
import { termsOf, type WordMatch } from "./word-index.ts";

export const MAX_HITS = 50;

const sentencesOf = ({ field, words }: Reason): Reason[] =>
  words.text.split(/(?<=[.!?])\s+(?=\p{Lu})|(?<=。)/u).map((text) => ({ field, words: { ...words, text } }));

/** The fewest sentences that show every word of the query. Authored ones come first, and are preferred. */
function reasonsFor(texts: readonly Reason[], matches: readonly WordMatch[]): Reason[] {
  const candidates = texts
    .flatMap((text) => (text.field === "cue" ? text : sentencesOf(text)))
    .map((reason) => {
      const terms = new Set(termsOf(reason));
      return { reason, shows: matches.filter((match) => match.terms.some((term) => terms.has(term))) };
    });
  const unshown = new Set(matches);
  const chosen = new Set<Reason>();
  const gain = ({ shows }: (typeof candidates)[number]) => shows.filter((match) => unshown.has(match)).length;
  for (;;) {
    const [best] = candidates.toSorted((a, b) => gain(b) - gain(a));
    if (!best || gain(best) === 0)
      return candidates.map(({ reason }) => reason).filter((reason) => chosen.has(reason));
    chosen.add(best.reason);
    for (const match of best.shows) unshown.delete(match);
  }
}

const isWhole = ({ field }: Reason) => field === "whole";

export function hitsOf(found: readonly Found[], objectIndex: ObjectIndex): Hit[] {
  const named = found.map((each) => {
    const { prim, cue, label } = each.entry;
    return { ...each, label: !cue && objectIndex.isObject(prim) ? objectIndex.nameOf(prim) : label };
  });
  return named.map(({ id, entry: { prim, cue, texts }, matches, label }) => {
    const hasNamesake = named.some((other) => other.entry.prim !== prim && other.label.text === label.text);
    const reasons = cue ? texts.slice(0, 1) : reasonsFor(texts, matches);
    const whole = hasNamesake || reasons.some(isWhole) ? objectIndex.wholeOf(prim) : undefined;
    const within = whole && objectIndex.nameOf(whole);
    return { id, path: prim.path, label, within, reasons: reasons.filter((reason) => !isWhole(reason)), cue };
  });
}

/** The objects that an answer names, as results. */
export function hitsFor(prims: readonly Prim[], objectIndex: ObjectIndex): Hit[] {
  const labels = prims.map(objectIndex.nameOf);
  return prims.map((prim, id) => {
    const label = objectIndex.nameOf(prim);
    const hasNamesake = labels.some(({ text }, i) => i !== id && text === label.text);
    const whole = hasNamesake ? objectIndex.wholeOf(prim) : undefined;
    return {
      id,
      path: prim.path,
      label,
      within: whole && objectIndex.nameOf(whole),
      reasons: [],
      cue: undefined,
    };
  });
}
