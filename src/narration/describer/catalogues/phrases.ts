import { type Sentences, sentencesFor } from "../../../i18n/sentences.ts";
import en from "../../../languages/en/descriptions.ts";
import fr from "../../../languages/fr/descriptions.ts";

export type PhraseKey = keyof typeof en;

/** The sentences that descriptions are generated from. */
export interface Phrases extends Sentences<PhraseKey> {
  /** "a, b and c". */
  list(items: readonly string[]): string;
}

/** The phrases of a language, else the English ones. */
export function phrasesFor(wanted: string): Phrases {
  const { lang, text } = sentencesFor<PhraseKey>(wanted, { en, fr });
  // British lists have no comma before "and", like the rest of our English.
  const lists = new Intl.ListFormat(lang === "en" ? "en-GB" : lang);
  return { lang, text, list: (items) => (items.length > 1 ? lists.format(items) : (items[0] ?? "")) };
}
