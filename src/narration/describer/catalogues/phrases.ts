import { descriptions } from "#translations";
import { cataloguesOf } from "../../../i18n/catalogues.ts";
import { type Grammar, QUOTING_GRAMMAR } from "../../../i18n/grammar.ts";
import { type Sentences, sentencesOf } from "../../../i18n/sentences.ts";
import english, { grammar as englishGrammar } from "../../../languages/en/descriptions/index.ts";
import type { DescriptionsFile } from "../../../languages/en/file-types.ts";
import { loadLexicon } from "../../../languages/en/lexicon/index.ts";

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

/** Where languages and the lexicon come on demand, wait for this first. Undefined where there is nothing to wait for. */
export function loadPhrases(wanted: string): Promise<unknown> | undefined {
  const loading = [catalogues.load(wanted), loadLexicon()];
  return loading.some(Boolean) ? Promise.all(loading) : undefined;
}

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
