import type { Reason } from "./types.ts";
import { termsOf, type WordMatch } from "./word-index.ts";

const sentencesOf = ({ field, words }: Reason): Reason[] =>
  words.text.split(/(?<=[.!?])\s+(?=\p{Lu})|(?<=。)/u).map((text) => ({ field, words: { ...words, text } }));

/** The fewest sentences that show every word of the query. Authored ones come first, and are preferred. */
export function reasonsFor(texts: readonly Reason[], matches: readonly WordMatch[]): Reason[] {
  const candidates = texts
    .flatMap((text) => (text.field === "cue" ? text : sentencesOf(text)))
    .map((reason) => {
      const terms = new Set(termsOf(reason.words.text));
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
