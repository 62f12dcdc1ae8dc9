/**
 * The broader kinds that a thing may be of. A "figure" is a likeness of a body, such as a statue or a robot. A
 * "substance" that is also an "article" can be counted, as glasses and marbles can.
 */
export const KINDS = [
  "person",
  "animal",
  "bird",
  "fish",
  "insect",
  "plant",
  "tree",
  "flower",
  "food",
  "fruit",
  "vegetable",
  "drink",
  "body part",
  "substance",
  "landform",
  "building",
  "room",
  "vehicle",
  "car",
  "boat",
  "aircraft",
  "furniture",
  "seat",
  "lamp",
  "appliance",
  "container",
  "kitchenware",
  "tool",
  "weapon",
  "instrument",
  "clothing",
  "toy",
  "chess piece",
  "figure",
  "article",
] as const;

export type Kind = (typeof KINDS)[number];

export interface LexiconTable {
  /** A line for each set of kinds: the kinds, a colon and the packed nouns. */
  readonly things: string;
  /** A line for each set of nouns with one meaning. */
  readonly synonyms: string;
  /** Packed common words that name no physical thing. */
  readonly others: string;
}

const MAX_SHARED = 9;

/** Front coding: each word is the number of letters that it shares with the one before, then its other letters. */
export function pack(words: readonly string[]): string {
  return words
    .toSorted()
    .map((word, i, sorted) => {
      let shared = 0;
      while (shared < MAX_SHARED && word[shared] === (sorted[i - 1]?.[shared] ?? "")) shared++;
      return `${shared}${word.slice(shared)}`;
    })
    .join("");
}

export function unpack(packed: string): string[] {
  let word = "";
  return Array.from(packed.matchAll(/(\d)(\D*)/g), ([, shared, rest]) => {
    word = word.slice(0, Number(shared)) + rest;
    return word;
  });
}
