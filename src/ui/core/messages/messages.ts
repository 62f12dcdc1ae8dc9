import { IntlMessageFormat } from "intl-messageformat";
import english from "../../../languages/en/interface/index.ts";
import type { Phrase } from "../../../worker/facts/types.ts";
import { closestLanguage } from "./languages.ts";
import { shownText } from "./shown-text.ts";

type English = typeof english;
export type MessageKey = keyof English;
/** What each file in catalogues/ exports by default. */
export type Catalogue = Readonly<Record<MessageKey, string>>;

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
  text(key: PlainKey): string;
  text<Key extends MessageKey>(key: Key, values: Values<Key, string | number>): string;
  /** For a message that the worker has chosen. */
  phrase(phrase: Phrase): string;
  /** For arguments that are elements, such as words in another language. */
  rich<Key extends MessageKey, Part>(key: Key, values: Values<Key, Part>): (string | Part)[];
}

const translations = new Map(
  Object.entries(
    import.meta.glob<Catalogue>(["../../../languages/*/interface/index.ts", "!../../../languages/en/**"], {
      import: "default",
    }),
  ).map(([file, load]) => [file.replace(/^.*\/languages\/|\/.*$/g, ""), load]),
);
/** Those that have been downloaded. */
const catalogues = new Map<string, Catalogue>([["en", english]]);

export const INTERFACE_LANGUAGES = ["en", ...translations.keys()];

/** Downloads the catalogue closest to a language. Undefined where there is nothing to wait for. */
export function loadCatalogue(wanted: string): Promise<void> | undefined {
  const lang = closestLanguage(wanted, INTERFACE_LANGUAGES) ?? "en";
  if (catalogues.has(lang)) return undefined;
  return translations
    .get(lang)?.()
    .then((catalogue) => void catalogues.set(lang, catalogue));
}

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
  const lang = closestLanguage(wanted, [...catalogues.keys()]) ?? "en";
  const catalogue = catalogues.get(lang) ?? english;
  const formats = new Map<MessageKey, IntlMessageFormat>();
  function rich<Part>(key: MessageKey, values: Record<string, Part> = {}): (string | Part)[] {
    const format = formats.get(key) ?? new IntlMessageFormat(catalogue[key], lang);
    formats.set(key, format);
    return format.formatToParts<Part>(values).map(({ value }) => value);
  }
  const text = (key: MessageKey, values = {}) => rich(key, withShownNames(values)).join("");
  // The worker can't see the catalogue's type, so a test holds its keys to it.
  return { lang, rich, text, phrase: ({ key, values }) => text(key as MessageKey, values) };
}
