import type { Text } from "../../narration/types.ts";

/** Chrome's online voices fall silent after about fifteen seconds. */
const MAX_PHRASE_LENGTH = 180;

export interface Phrase {
  readonly text: string;
  readonly lang: string;
}

/** Breaks at the end of a sentence if there is one, else at a comma, else at a space. */
function split(text: string): string[] {
  const pieces: string[] = [];
  let rest = text;
  while (rest.length > MAX_PHRASE_LENGTH) {
    const head = rest.slice(0, MAX_PHRASE_LENGTH);
    const [piece] = head.match(/^.+(?:[.!?]\s|[。！？।])/su) ??
      head.match(/^.+(?:[,;:]\s|[、，])/su) ??
      head.match(/^.+\s/su) ?? [head];
    pieces.push(piece.trim());
    rest = rest.slice(piece.length);
  }
  return [...pieces, rest.trim()].filter(Boolean);
}

/** What to give an engine, one at a time: each in one language, and no more of them than that takes. */
export function phrasesOf(parts: readonly Text[], pageLang: string): Phrase[] {
  const runs: { text: string; lang: string }[] = [];
  for (const part of parts) {
    const lang = part.lang ?? pageLang;
    const last = runs.at(-1);
    if (last?.lang === lang) last.text += ` ${part.text}`;
    else runs.push({ text: part.text, lang });
  }
  return runs.flatMap(({ text, lang }) => split(text).map((piece) => ({ text: piece, lang })));
}
