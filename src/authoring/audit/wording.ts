import { IntlMessageFormat } from "intl-messageformat";
import en from "./catalogues/en.ts";
import fr from "./catalogues/fr.ts";

type Key = keyof typeof en;
type CodeOf<K> = K extends `${infer Code}.message` ? Code : never;

export type Code = CodeOf<Key>;
export type Values = Readonly<Record<string, string | number>>;

const CATALOGUES = new Map<string, Readonly<Record<Key, string>>>([
  ["en", en],
  ["fr", fr],
]);

/** The audit's sentences in a language, else in English. */
export function wordingFor(wanted: string) {
  const [bare = ""] = wanted.toLowerCase().split(/[-_]/);
  const lang = CATALOGUES.has(bare) ? bare : "en";
  const catalogue = CATALOGUES.get(lang) ?? en;
  const formats = new Map<Key, IntlMessageFormat>();
  const languages = new Intl.DisplayNames(lang, { type: "language" });
  return {
    text(key: Key, values?: Values): string {
      const format =
        formats.get(key) ?? new IntlMessageFormat(catalogue[key], lang, undefined, { ignoreTag: true });
      formats.set(key, format);
      return String(format.format(values));
    },
    language: (tag: string) => languages.of(tag.split("-")[0] ?? tag) ?? tag,
  };
}

export type Wording = ReturnType<typeof wordingFor>;
