import { IntlMessageFormat } from "intl-messageformat";
import { memo } from "../cache/memoized.ts";
import { type Direction, directionOf } from "./tags.ts";

export interface Sentences<Key extends string> {
  /** The language that they are really in. */
  readonly lang: string;
  readonly dir: Direction;
  text(key: Key, values?: Readonly<Record<string, string | number>>): string;
}

/** Formats a catalogue of ICU messages, which is in the language `lang`. */
export function sentencesOf<Key extends string>(
  lang: string,
  catalogue: Readonly<Record<Key, string>>,
): Sentences<Key> {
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
    dir: directionOf(lang),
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
