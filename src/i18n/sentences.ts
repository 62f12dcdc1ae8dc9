import { IntlMessageFormat } from "intl-messageformat";
import { memo } from "../cache/memoized.ts";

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
  const formatOf = (key: Key) => {
    const format =
      formats.get(key) ?? new IntlMessageFormat(catalogue[key], lang, undefined, { ignoreTag: true });
    formats.set(key, format);
    return format;
  };
  const recall = memo<string, string>();
  return {
    lang,
    text(key, values) {
      let id: string = key;
      // With its length, no text can pass for two values.
      for (const name in values) {
        const value = values[name];
        id += ` ${name} ${typeof value === "string" ? value.length : "#"} ${value}`;
      }
      return recall(id, () => String(formatOf(key).format(values)));
    },
  };
}
