import { decodeHTMLStrict } from "entities/decode";

export type Format = "WebVTT" | "SubRip";

/** Only the tags that the formats have, so that `a < b` and `<Enter>` stay text. */
const TAGS = [
  /<\/?(?:[cibus]|em|strong|ruby|rt|v|lang|font)(?:\.[^\s<>]*)?>/,
  /<(?:v|lang)(?:\.[^\s<>]*)?[ \t][^<>\n]*>/,
  /<font\s+[a-z]+\s*=[^<>\n]*>/,
  /<(?:\d+:)?\d\d:\d\d\.\d{3}>/,
].map(({ source }) => source);

/** SubRip files also borrow SubStation's overrides, such as `{\an8}`, and have `{i}` for `<i>`. */
const MARKUP: Record<Format, RegExp> = {
  WebVTT: new RegExp(TAGS.join("|"), "gi"),
  SubRip: new RegExp([...TAGS, /\{\\\d?[a-z][^{}\n]*\}|\{\/?[ibu]\}/.source].join("|"), "gi"),
};

/** The zeros that pad a fixed-width export, and the colours of text that came through a terminal. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it removes.
const STRAY_CONTROLS = /\0|\x1b\[[\d;]*m/g;

/** A cue's words without their markup. A ruby reading follows its word in brackets. */
export function plainText(marked: string, format: Format): string {
  const text = marked
    .replace(STRAY_CONTROLS, "")
    .replace(/<br ?\/?>/gi, "\n")
    .replace(/<rt(?:\.[^\s<>]*)?>([^<]*)/g, "($1)")
    .replace(MARKUP[format], "");
  return decodeHTMLStrict(text);
}

/** The names in a cue's voice spans. */
export function voicesIn(marked: string): string[] {
  const spans = marked.matchAll(/<v(?:\.[^\s<>]*)?[ \t]([^<>\n]*)>/g);
  return Array.from(spans, ([, name = ""]) => decodeHTMLStrict(name).trim()).filter(Boolean);
}
