// English words, from WordNet. Every function takes lower case.

import pluralize from "pluralize";
import { lexicon } from "#translations";
import { memoized } from "../../../cache/memoized.ts";
import { type Kind, type LexiconTable, unpack } from "./format.ts";

export type { Kind } from "./format.ts";

let downloaded: LexiconTable | undefined;
const tableIfLoaded = () => (typeof lexicon === "function" ? downloaded : lexicon);

/** In the page the lexicon comes on demand, so wait for this first. Undefined where there is nothing to wait for. */
export function loadLexicon(): Promise<void> | undefined {
  if (typeof lexicon !== "function" || downloaded) return undefined;
  return lexicon().then((table) => {
    downloaded = table;
  });
}

function indexOf(table: LexiconTable) {
  const things = new Map<string, readonly Kind[]>();
  for (const line of table.things.split("\n")) {
    const [names = "", packed = ""] = line.split(":");
    const kinds = names.split(",").filter(Boolean) as Kind[];
    for (const word of unpack(packed)) things.set(word, kinds);
  }
  const sets = table.synonyms.split("\n").map((line) => line.split(","));
  const synonyms = new Map(sets.flatMap((words) => words.map((word) => [word, words] as const)));
  return { things, synonyms, others: new Set(unpack(table.others)) };
}

let known: ReturnType<typeof indexOf> | undefined;
function index() {
  const table = tableIfLoaded();
  if (!table) throw new Error("The lexicon was used before it had loaded.");
  known ??= indexOf(table);
  return known;
}

/** A physical thing that a name calls something. */
export interface Thing {
  /** In the singular, as the lexicon has it: "foot" for "stool feet", and "chess set" for "old chess set". */
  readonly noun: string;
  readonly isPlural: boolean;
  /** The words before the noun. */
  readonly modifiers: readonly string[];
  readonly kinds: readonly Kind[];
}

function entryOf(word: string, modifiers: readonly string[]): Thing | undefined {
  const { things } = index();
  const one = pluralize.singular(word);
  const singulars = [word.replace(/s$/, ""), one].filter((each) => pluralize.plural(each) === word);
  const noun = [...singulars, word].find((each) => things.has(each));
  const kinds = noun === undefined ? undefined : things.get(noun);
  return noun && kinds ? { noun, isPlural: noun !== word, modifiers, kinds } : undefined;
}

/** The thing that a phrase ends in, if that is a usual sense of its last word or two. */
export const thingOf = /* @__PURE__ */ memoized((phrase: string): Thing | undefined => {
  const words = phrase.split(" ");
  const [pair, before] = [words.slice(-2), words.slice(0, -2)];
  const compound = words.length > 1 && (entryOf(pair.join(" "), before) ?? entryOf(pair.join(""), before));
  return compound || entryOf(words.at(-1) ?? "", words.slice(0, -1));
});

/** The other nouns with the same usual meaning: "couch" for "sofa", and "tire" for "tyre". */
export const synonymsOf = (noun: string): string[] =>
  index()
    .synonyms.get(noun)
    ?.filter((other) => other !== noun) ?? [];

/** An ending, and what the word may have had in its place. */
const ENDINGS = [
  ["s", ""],
  ["es", ""],
  ["ies", "y"],
  ["ed", ""],
  ["ed", "e"],
  ["ied", "y"],
  ["ing", ""],
  ["ing", "e"],
  ["er", ""],
  ["y", ""],
] as const;

/** Whether it is a common word or a form of one, and so no abbreviation, brand or word of another language. */
export const isWord = /* @__PURE__ */ memoized((word: string): boolean => {
  const { things, others } = index();
  const has = (each: string) => things.has(each) || others.has(each);
  const hasStem = (stem: string) => stem.length > 2 && (has(stem) || has(stem.replace(/(.)\1$/, "$1")));
  return (
    has(word) ||
    thingOf(word) !== undefined ||
    ENDINGS.some(([ending, was]) => word.endsWith(ending) && hasStem(word.slice(0, -ending.length) + was))
  );
});
