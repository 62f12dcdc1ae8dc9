import type { Text } from "../../narration/types.ts";

/** A longer word counts as more than one, as German compounds must. */
const LETTERS_PER_WORD = 7;

// It has dictionaries for Chinese, Japanese and Thai, whatever the locale. Firefox before 125 has no segmenter.
const segmenter = Intl.Segmenter && new Intl.Segmenter("en", { granularity: "word" });

/** Without a dictionary, two Chinese or Japanese characters count as a word. */
const WORD =
  /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}ー]{1,2}|(?:(?![\p{sc=Han}\p{sc=Hira}\p{sc=Kana}])[\p{L}\p{M}\p{N}]|(?<=\p{L})['’](?=\p{L})|(?<=\d)[.,](?=\d))+/gu;

export function wordsOf(text: string): string[] {
  if (!segmenter) return text.match(WORD) ?? [];
  return [...segmenter.segment(text)].filter(({ isWordLike }) => isWordLike).map(({ segment }) => segment);
}

/** About how many milliseconds the parts take to say. Each digit, and the pause after a sentence, is a word. */
export function speakingTime(parts: readonly Text[], wordsPerMinute: number): number {
  const text = parts.map((part) => part.text).join(" ");
  const pauses = text.match(/\p{Sentence_Terminal}+(?!\d)/gu)?.length ?? 0;
  const words = wordsOf(text).reduce(
    (sum, word) => sum + Math.max(1, word.length / LETTERS_PER_WORD, word.match(/\d/g)?.length ?? 0),
    0,
  );
  return ((words + Math.max(1, pauses)) / wordsPerMinute) * 60_000;
}
