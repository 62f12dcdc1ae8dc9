import { memoized } from "../../cache/memoized.ts";
import { NumberLists } from "./number-lists.ts";
import { TermIndex, type TermQuery } from "./term-index.ts";
import { queryWords, stemOf, swapsOf, synonymsOf, tailsOf, wordsOf } from "./terms.ts";
import type { Reason, SearchField } from "./types.ts";

const BOOSTS: Record<SearchField, number> = {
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
const MAX_TEXT_LENGTH = 20_000;

/** Marks a stem, so that the start of a word never matches one. */
const stemTerm = (word: string) => `~${stemOf(word)}`;

const tailTerm = (word: string) => `-${stemOf(word)}`;

/** Only names are split into compounds. In sentences, that would mostly find accidents. */
const isName = (field: SearchField) => field === "label" || field === "name";
const termsInText = (word: string) => [word, stemTerm(word)];
const termsInName = (word: string) => [...termsInText(word), ...tailsOf(word).map(tailTerm)];

export function termsOf({ field, words }: Reason): string[] {
  return wordsOf(words.text.slice(0, MAX_TEXT_LENGTH)).flatMap(isName(field) ? termsInName : termsInText);
}

/** How one word of a query matched an entry. */
export interface WordMatch {
  readonly score: number;
  readonly terms: readonly string[];
  readonly fields: readonly SearchField[];
}

type Matches = Map<number, WordMatch>;

const joined = (a: WordMatch, b: WordMatch): WordMatch => ({
  score: Math.max(a.score, b.score),
  terms: a.terms.concat(b.terms),
  fields: a.fields.concat(b.fields),
});

/** Finds the entries, by number, that have every word of a query. An entry's texts may be added in parts. */
export class WordIndex {
  /** A passage is a text in one field. Large scenes repeat their words, so each is indexed once. */
  readonly #passages = new Map<SearchField, Map<string, number>>();
  /** For each passage, its field, and the entries that have it. */
  readonly #fields: SearchField[] = [];
  readonly #entries = new NumberLists();
  readonly #terms = new TermIndex();
  readonly #idsInText = memoized((word: string) => termsInText(word).map((term) => this.#terms.idOf(term)));
  readonly #idsInName = memoized((word: string) => termsInName(word).map((term) => this.#terms.idOf(term)));

  add(entry: number, texts: readonly Reason[]): void {
    for (const { field, words } of texts)
      this.#entries.push(this.#passageOf(field, words.text.slice(0, MAX_TEXT_LENGTH)), entry);
  }

  #passageOf(field: SearchField, text: string): number {
    const passages = this.#passages.get(field) ?? new Map<string, number>();
    const known = passages.get(text);
    if (known !== undefined) return known;
    const passage = this.#entries.create();
    this.#passages.set(field, passages.set(text, passage));
    this.#fields.push(field);
    const idsOf = isName(field) ? this.#idsInName : this.#idsInText;
    const ids: number[] = [];
    for (const word of wordsOf(text)) for (const id of idsOf(word)) ids.push(id);
    this.#terms.add(ids);
    return passage;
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
        const earlier = before?.get(entry);
        if (earlier || !before) entries.set(entry, earlier ? earlier.concat(match) : [match]);
      }
      if (entries.size === 0) break;
    }
    return { entries: entries ?? new Map(), isRespelt };
  }

  #asTyped(word: string): Matches {
    return this.#any([
      { term: word, isPrefix: !/^\d/.test(word) },
      { term: stemTerm(word) },
      ...[...synonymsOf(word).map(stemTerm), tailTerm(word)].map((term) => ({ term, boost: 0.5 })),
    ]);
  }

  #respelt(word: string): Matches {
    if (word.length < 3 || word.length > 40 || /^\d/.test(word)) return new Map();
    const typos = word.length >= 8 ? 2 : Number(word.length >= 4);
    return this.#any([
      ...termsInText(word)
        .slice(0, word.length > 4 ? 2 : 1)
        .map((term) => ({ term, typos })),
      ...swapsOf(word).map((swapped) => ({ term: stemTerm(swapped) })),
    ]);
  }

  #any(queries: TermQuery[]): Matches {
    const matches: Matches = new Map();
    for (const [passage, { score, terms }] of this.#terms.find(queries)) {
      const field = this.#fields[passage] as SearchField;
      const match = { score: score * BOOSTS[field], terms, fields: [field] };
      for (const entry of this.#entries.valuesOf(passage)) {
        const other = matches.get(entry);
        matches.set(entry, other ? joined(other, match) : match);
      }
    }
    return matches;
  }
}
