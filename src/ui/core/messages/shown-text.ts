/** Laying out or speaking a megabyte would freeze the page, or the screen reader. */
const MAX = { name: 300, passage: 10_000 };

/** Embeddings, overrides and isolates, which could turn round the page's own words, or disguise a name. */
const BIDI_CONTROLS = /[\u202a-\u202e\u2066-\u2069]/g;

/** A file's text as the page shows and says it. Edits and saved files keep the whole. */
export function shownText(text: string, kind: keyof typeof MAX = "passage"): string {
  const most = MAX[kind];
  const start = text.length > most ? `${text.slice(0, most).replace(/[\ud800-\udbff]$/, "")}…` : text;
  return start.replace(BIDI_CONTROLS, "");
}
