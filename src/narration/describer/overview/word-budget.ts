/** A sentence that may be left out. */
export interface Statement {
  readonly text: string;
  /** The lower, the sooner it is chosen. Rank 0 is always said. */
  readonly rank: number;
  /** It makes sense only after this one. */
  readonly follows?: Statement | undefined;
}

/** From this rank on, a sentence is said only on request. */
export const ON_REQUEST = 10;

/** A run of sentences, each of which needs the one before. The last rank holds for the rest. */
export function statements(
  sentences: readonly string[],
  ...ranks: readonly [number, ...number[]]
): Statement[] {
  let follows: Statement | undefined;
  return sentences.map((text, i) => {
    follows = { text, rank: ranks[i] ?? ranks.at(-1) ?? 0, follows };
    return follows;
  });
}

/** French sets its quotes and colons apart with no-break spaces, which part no words. */
const wordCount = (text: string) => text.split(" ").length;

/** The statements that fit in so many words, in their own order. */
export function within(all: readonly Statement[], words: number): Statement[] {
  const chosen = new Set<Statement>();
  let left = words;
  for (const each of all.toSorted((a, b) => a.rank - b.rank)) {
    const fits =
      each.rank < ON_REQUEST && wordCount(each.text) <= left && (!each.follows || chosen.has(each.follows));
    if (each.rank > 0 && !fits) continue;
    chosen.add(each);
    left -= wordCount(each.text);
  }
  return all.filter((each) => chosen.has(each));
}
