import { asDictionary, asString, asStrings, type Dictionary, type Stage } from "../usd/index.ts";

export const CREDIT_FIELDS = ["title", "author", "license", "copyright", "source"] as const;
export type CreditField = (typeof CREDIT_FIELDS)[number];

/** What a file states about itself, as plain text on one line. Null where it says nothing. */
export type Credits = Readonly<Record<CreditField, string | null>>;

/** In lower case, the preferred one first. `creator` is not an author: exporters write their own name there. */
const KEYS: Record<CreditField, readonly string[]> = {
  title: ["title"],
  author: ["author", "authors", "artist"],
  license: ["license", "licence"],
  copyright: ["copyright"],
  source: ["source", "url"],
};

/** Dictionaries in which exporters nest the same keys. Others, such as render settings, mean something else by them. */
const NESTS = ["apple", "sketchfab", "asset", "assetinfo", "credits", "extras", "metadata"];

/** Some files hold a licence's whole text. */
const MAX_LENGTH = 500;

const byLowerCaseKey = (dictionary: Dictionary | undefined) =>
  new Map([...(dictionary ?? [])].map(([key, { value }]) => [key.toLowerCase(), value]));

function toLine(value: unknown): string | undefined {
  const line = (asString(value) ?? asStrings(value)?.join(", "))?.replace(/[\s\p{Cc}]+/gu, " ").trim();
  return line && line.length > MAX_LENGTH ? `${line.slice(0, MAX_LENGTH)}…` : line;
}

/** The title, author and licence in the root layer's `customLayerData`. */
export function creditsOf(stage: Stage): Credits {
  const data = byLowerCaseKey(asDictionary(stage.metadata("customLayerData")));
  const places = [data, ...NESTS.map((name) => byLowerCaseKey(asDictionary(data.get(name))))];
  const stated = (field: CreditField) =>
    places.flatMap((place) => KEYS[field].map((key) => toLine(place.get(key)))).find(Boolean) ?? null;
  const [license, copyright] = [stated("license"), stated("copyright")];
  // Sketchfab's usdz files give the licence under the key `copyright`.
  const isMisfiled = !license && /^Sketchfab/i.test(toLine(data.get("generator")) ?? "");
  return {
    title: stated("title"),
    author: stated("author"),
    license: isMisfiled ? copyright : license,
    copyright: isMisfiled ? null : copyright,
    source: stated("source"),
  };
}
