import { descriptions } from "#translations";
import { cataloguesOf } from "../../../i18n/catalogues.ts";
import { type Grammar, QUOTING_GRAMMAR } from "../../../i18n/grammar.ts";
import { type Sentences, sentencesOf } from "../../../i18n/sentences.ts";
import english, { grammar as englishGrammar } from "../../../languages/en/descriptions/index.ts";
import type { DescriptionsFile } from "../../../languages/en/file-types.ts";

export type PhraseKey = keyof typeof english;

/** The sentences that descriptions are generated from. */
export interface Phrases extends Sentences<PhraseKey> {
  readonly grammar: Grammar;
  /** "a, b and c". */
  list(items: readonly string[]): string;
}

const catalogues = /* @__PURE__ */ cataloguesOf<DescriptionsFile>(
  { default: english, grammar: englishGrammar },
  descriptions,
);

/** Where languages come on demand, wait for this before `phrasesFor`. Undefined where there is nothing to wait for. */
export const loadPhrases = (wanted: string) => catalogues.load(wanted);

/** The phrases of a language, else the English ones. */
export function phrasesFor(wanted: string): Phrases {
  const { lang, content } = catalogues.closest(wanted);
  const { grammar = QUOTING_GRAMMAR } = content;
  const lists = new Intl.ListFormat(grammar.listLocale ?? lang);
  return {
    ...sentencesOf(lang, content.default),
    grammar,
    list: (items) => (items.length > 1 ? lists.format(items) : (items[0] ?? "")),
  };
}
