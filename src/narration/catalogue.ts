import { IntlMessageFormat } from "intl-messageformat";

type Catalogue<Key extends string> = Readonly<Record<Key, string>>;

export interface Sentences<Key extends string> {
  /** The language that they are really in. */
  readonly lang: string;
  text(key: Key, values?: Readonly<Record<string, string | number>>): string;
}

/** Chooses among catalogues of ICU messages, by bare language. English stands in for any other. */
export function sentencesFor<Key extends string>(
  wanted: string,
  catalogues: { readonly en: Catalogue<Key> } & Readonly<Record<string, Catalogue<NoInfer<Key>>>>,
): Sentences<Key> {
  const [bare] = wanted.toLowerCase().split(/[-_]/);
  const [lang, catalogue] = Object.entries(catalogues).find(([tag]) => tag === bare) ?? ["en", catalogues.en];
  const formats = new Map<Key, IntlMessageFormat>();
  return {
    lang,
    text(key, values) {
      const format =
        formats.get(key) ?? new IntlMessageFormat(catalogue[key], lang, undefined, { ignoreTag: true });
      formats.set(key, format);
      return String(format.format(values));
    },
  };
}
