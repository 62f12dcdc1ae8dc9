import SearchableMap from "minisearch/SearchableMap";
import { NumberLists } from "./number-lists.ts";

/** One way to find a word. */
export interface TermQuery {
  readonly term: string;
  readonly boost?: number;
  /** It may be only the start of a term. */
  readonly isPrefix?: boolean;
  /** How many letters may be wrong. */
  readonly typos?: number;
}

export interface Scored {
  score: number;
  /** The passage's own terms that matched. */
  readonly terms: string[];
  /** The terms of the queries that they matched. */
  readonly asked: string[];
}

/** The parameters of BM25+: how soon repeats stop counting, how much length does, and the least for a match. */
const [SATURATION, LENGTH_WEIGHT, FLOOR] = [1.2, 0.7, 0.5];
const [PREFIX_WEIGHT, TYPO_WEIGHT] = [0.375, 0.45];

/** Numbers are found only whole, and are most of a large scene's vocabulary. */
const NUMBER = /^~?\d+$/;

/**
 * Scores passages, which are lists of terms. MiniSearch's tree finds terms by their start or a misspelling, but its
 * index has maps for each term and passage, which take several hundred megabytes at 100,000 prims.
 */
export class TermIndex {
  readonly #ids = new Map<string, number>();
  readonly #spellings = new SearchableMap<number>();
  /** For each term, its passages, once for each time that it is in them. */
  readonly #postings = new NumberLists();
  /** For each passage, how many different terms it has. */
  readonly #lengths: number[] = [];
  #totalLength = 0;

  idOf(term: string): number {
    let id = this.#ids.get(term);
    if (id === undefined) {
      id = this.#postings.create();
      this.#ids.set(term, id);
      if (!NUMBER.test(term)) this.#spellings.set(term, id);
    }
    return id;
  }

  /** Passages are numbered from zero. */
  add(termIds: readonly number[]): void {
    const passage = this.#lengths.length;
    let length = 0;
    for (const id of termIds) {
      if (this.#postings.lastOf(id) !== passage) length++;
      this.#postings.push(id, passage);
    }
    this.#lengths.push(length);
    this.#totalLength += length;
  }

  /** The passages that match any query. The more of them one matches, the more each match counts. */
  find(queries: readonly TermQuery[]): Map<number, Scored> {
    const found = new Map<number, Scored>();
    for (const query of queries) {
      for (const [term, weight] of this.#termsFor(query)) {
        this.#score(term, (passage, score) => {
          const weighted = weight * (query.boost ?? 1) * score;
          const scored = found.get(passage);
          if (!scored)
            return void found.set(passage, { score: weighted, terms: [term], asked: [query.term] });
          scored.score += weighted;
          scored.terms.push(term);
          if (!scored.asked.includes(query.term)) scored.asked.push(query.term);
        });
      }
    }
    for (const scored of found.values()) scored.score *= scored.asked.length;
    return found;
  }

  /** The terms that a query matches. The more a term differs from what was typed, the lower its weight. */
  *#termsFor({ term: typed, isPrefix, typos }: TermQuery): Iterable<[term: string, weight: number]> {
    yield [typed, 1];
    for (const term of isPrefix ? this.#spellings.atPrefix(typed).keys() : []) {
      const extra = term.length - typed.length;
      if (extra > 0) yield [term, (PREFIX_WEIGHT * term.length) / (term.length + 0.3 * extra)];
    }
    for (const [term, [, distance]] of typos ? this.#spellings.fuzzyGet(typed, typos) : []) {
      if (distance > 0) yield [term, (TYPO_WEIGHT * term.length) / (term.length + distance)];
    }
  }

  #score(term: string, take: (passage: number, score: number) => void): void {
    const id = this.#ids.get(term);
    const postings = id === undefined ? [] : this.#postings.valuesOf(id);
    const holders = postings.reduce((count, passage, i) => count + Number(passage !== postings[i + 1]), 0);
    const all = this.#lengths.length;
    const rarity = Math.log(1 + (all - holders + 0.5) / (holders + 0.5));
    let repeats = 0;
    postings.forEach((passage, i) => {
      repeats++;
      if (passage === postings[i + 1]) return;
      const length = ((this.#lengths[passage] ?? 0) * all) / this.#totalLength;
      const damping = SATURATION * (1 - LENGTH_WEIGHT + LENGTH_WEIGHT * length);
      take(passage, rarity * (FLOOR + (repeats * (SATURATION + 1)) / (repeats + damping)));
      repeats = 0;
    });
  }
}
