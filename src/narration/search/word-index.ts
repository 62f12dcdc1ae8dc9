import MiniSearch, { type Query } from "minisearch";
import { queryWords, stemOf, swapsOf, synonymsOf, tailsOf, wordsOf } from "./terms.ts";
import type { Field, Reason } from "./types.ts";

const BOOSTS: Record<Field, number> = {
  label: 4,
  name: 3,
  tag: 3,
  description: 2,
  cue: 2,
  caption: 1.5,
  detail: 1.5,
  generated: 1,
  whole: 1,
};

/** Of a longer text only the start is searched, so that one step of indexing stays short. */
const LONGEST_TEXT = 20_000;

/** Marks a stem, so that the start of a word never matches one. */
const stemTerm = (word: string) => `~${stemOf(word)}`;

const tailTerm = (word: string) => `-${stemOf(word)}`;

/** Only names are split into compounds. In sentences, that would mostly find accidents. */
export function termsOf({ field, words }: Reason): string[] {
  const isName = field === "label" || field === "name";
  return wordsOf(words.text.slice(0, LONGEST_TEXT)).flatMap((word) => [
    word,
    stemTerm(word),
    ...(isName ? tailsOf(word).map(tailTerm) : []),
  ]);
}

/** How one word of a query matched an entry. */
export interface WordMatch {
  readonly score: number;
  readonly terms: readonly string[];
  readonly fields: readonly Field[];
}

type Matches = Map<number, WordMatch>;

/** A text in one field, and the entries that have it. Large scenes repeat their words, so each is indexed once. */
interface Passage {
  readonly field: Field;
  readonly entries: number[];
}

const joined = (a: WordMatch, b: WordMatch): WordMatch => ({
  score: Math.max(a.score, b.score),
  terms: a.terms.concat(b.terms),
  fields: a.fields.concat(b.fields),
});

/** Finds the entries, by number, that have every word of a query. An entry's texts may be added in parts. */
export class WordIndex {
  readonly #passages = new Map<string, Passage>();
  readonly #library = new MiniSearch<{ id: string; text: string }>({
    fields: ["text"],
    tokenize: (terms) => terms.split(" "),
    processTerm: (term) => term,
    searchOptions: { tokenize: (term) => [term] },
  });

  add(entry: number, texts: readonly Reason[]): void {
    for (const { field, words } of texts) {
      const id = `${field} ${words.text.slice(0, LONGEST_TEXT)}`;
      if (this.#passages.get(id)?.entries.push(entry)) continue;
      this.#passages.set(id, { field, entries: [entry] });
      this.#library.add({ id, text: termsOf({ field, words }).join(" ") });
    }
  }

  find(text: string): { entries: Map<number, WordMatch[]>; isRespelt: boolean } {
    let entries: Map<number, WordMatch[]> | undefined;
    let isRespelt = false;
    for (const word of queryWords(text)) {
      let matches = this.#asTyped(word);
      // Only a word that the scene doesn't have is taken for a typo, or "ball" would find every wall.
      if (matches.size === 0) {
        matches = this.#respelt(word);
        isRespelt = true;
      }
      const before = entries;
      entries = new Map();
      for (const [entry, match] of matches) {
        const earlier = before ? before.get(entry) : [];
        if (earlier) entries.set(entry, [...earlier, match]);
      }
      if (entries.size === 0) break;
    }
    return { entries: entries ?? new Map(), isRespelt };
  }

  #asTyped(word: string): Matches {
    return this.#any([
      { queries: [word], prefix: !/^\d/.test(word) },
      stemTerm(word),
      { queries: [...synonymsOf(word).map(stemTerm), tailTerm(word)], boostTerm: () => 0.5 },
    ]);
  }

  #respelt(word: string): Matches {
    if (word.length < 3 || word.length > 40 || /^\d/.test(word)) return new Map();
    const fuzzy = word.length >= 8 ? 2 : Number(word.length >= 4);
    return this.#any([
      { queries: [word, stemTerm(word)].slice(0, word.length > 4 ? 2 : 1), fuzzy },
      ...swapsOf(word).map(stemTerm),
    ]);
  }

  #any(queries: Query[]): Matches {
    const matches: Matches = new Map();
    for (const { id, score, terms } of this.#library.search({ combineWith: "OR", queries })) {
      const passage = this.#passages.get(id);
      if (!passage) continue;
      const match = { score: score * BOOSTS[passage.field], terms, fields: [passage.field] };
      for (const entry of passage.entries) {
        const other = matches.get(entry);
        matches.set(entry, other ? joined(other, match) : match);
      }
    }
    return matches;
  }
}
