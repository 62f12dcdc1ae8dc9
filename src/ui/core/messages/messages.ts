import { IntlMessageFormat } from "intl-messageformat";
import { type Direction, directionOf } from "../../../i18n/tags.ts";
import { type EnglishInterface as English, interfaceCatalogues } from "../../../languages/interface.ts";
import type { Phrase } from "../../../worker/facts/types.ts";
import { shownText } from "./shown-text.ts";

export type MessageKey = keyof English;

type NameAtStart<Text> = Text extends `${infer Inside}}${string}`
  ? Exclude<Inside extends `${infer Name},${string}` ? Name : Inside, `${string} ${string}`>
  : never;
/** The arguments of an ICU message, read from its English text. */
type Names<Text> = Text extends `${string}{${infer Rest}` ? NameAtStart<Rest> | Names<Rest> : never;
type Values<Key extends MessageKey, Value> = Record<Names<English[Key]>, Value>;
/** The messages that take no arguments. */
export type PlainKey = {
  [Key in MessageKey]: [Names<English[Key]>] extends [never] ? Key : never;
}[MessageKey];

export interface Messages {
  /** The language that the interface is really in. */
  readonly lang: string;
  readonly dir: Direction;
  text(key: PlainKey): string;
  text<Key extends MessageKey>(key: Key, values: Values<Key, string | number>): string;
  /** For a message that the worker has chosen. */
  phrase(phrase: Phrase): string;
  /** For arguments that are elements, such as words in another language. */
  rich<Key extends MessageKey, Part>(key: Key, values: Values<Key, Part>): (string | Part)[];
}

export const { languages: INTERFACE_LANGUAGES, load: loadCatalogue } = interfaceCatalogues;

/** These arguments hold whole passages, some on their way to a file. Any other text is a name. */
const PASSAGES = new Set(["text", "words", "names"]);

const withShownNames = (values: object) =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      typeof value === "string" && !PASSAGES.has(name) ? shownText(value, "name") : value,
    ]),
  );

/** Of the catalogues that are loaded, the closest to a language, else English. */
export function messagesFor(wanted: string): Messages {
  const { lang, content: catalogue } = interfaceCatalogues.closest(wanted);
  const formats = new Map<MessageKey, IntlMessageFormat>();
  function rich<Part>(key: MessageKey, values: Record<string, Part> = {}): (string | Part)[] {
    const format = formats.get(key) ?? new IntlMessageFormat(catalogue[key], lang);
    formats.set(key, format);
    return format.formatToParts<Part>(values).map(({ value }) => value);
  }
  const text = (key: MessageKey, values = {}) => rich(key, withShownNames(values)).join("");
  // The worker can't see the catalogue's type, so a test holds its keys to it.
  return {
    lang,
    dir: directionOf(lang),
    rich,
    text,
    phrase: ({ key, values }) => text(key as MessageKey, values),
  };
}
