import { IntlMessageFormat } from "intl-messageformat";
import en from "./catalogues/en.ts";
import fr from "./catalogues/fr.ts";

export type PhraseKey = keyof typeof en;
type Catalogue = Readonly<Record<PhraseKey, string>>;

const CATALOGUES = new Map<string, Catalogue>([
  ["en", en],
  ["fr", fr],
]);

/** The sentences that descriptions are generated from. */
export interface Phrases {
  /** The language that they are really in. */
  readonly lang: string;
  text(key: PhraseKey, values?: Readonly<Record<string, string | number>>): string;
  /** "a, b and c". */
  list(items: readonly string[]): string;
}

/** The phrases of a language, else the English ones. */
export function phrasesFor(wanted: string): Phrases {
  const [bare = ""] = wanted.toLowerCase().split(/[-_]/);
  const lang = CATALOGUES.has(bare) ? bare : "en";
  const catalogue = CATALOGUES.get(lang) ?? en;
  const formats = new Map<PhraseKey, IntlMessageFormat>();
  // British lists have no comma before "and", like the rest of our English.
  const lists = new Intl.ListFormat(lang === "en" ? "en-GB" : lang);
  return {
    lang,
    list: (items) => lists.format(items),
    text(key, values) {
      const format = formats.get(key) ?? new IntlMessageFormat(catalogue[key], lang);
      formats.set(key, format);
      return String(format.format(values));
    },
  };
}
