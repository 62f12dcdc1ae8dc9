import { searchWords } from "#translations";

/** Scripts without spaces are matched a character at a time. */
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}])+|\p{N}+/gu;

const LETTERS: Readonly<Record<string, string>> = { œ: "oe", æ: "ae", ß: "ss", ø: "o", ł: "l", đ: "d" };

/** Stemming and respelling take quadratic time, and nobody types more. */
const MAX_WORD_LENGTH = 64;

const withoutLeadingZeros = (text: string) => text.replace(/(?<!\d)0+(?=\d)/g, "");
const shortened = (words: string[] | null) => (words ?? []).map((word) => word.slice(0, MAX_WORD_LENGTH));

/** Lower case, without accents or leading zeros. */
export function wordsOf(text: string): string[] {
  // Most text is plain ASCII, for which the full rules take several times as long.
  if (/^[ -~]*$/.test(text)) return shortened(withoutLeadingZeros(text.toLowerCase()).match(/[a-z]+|\d+/g));
  const folded = text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/[œæßøłđ]/g, (letter) => LETTERS[letter] ?? letter);
  return shortened(withoutLeadingZeros(folded).match(WORD));
}

/** Drops the commonest English and French endings, so that "whistles" and "whistling" meet. */
export function stemOf(word: string): string {
  if (!/[sxgde]$/.test(word)) return word;
  const singular = word.replace(/(?<=..)ies$/, "y").replace(/(?<=..[^s])s$|(?<=.[ae]u)x$/, "");
  const stem = singular.replace(/(?<=[aeiouy].+)(?<=...)(ing|ed)$|(?<=....)e$/, "");
  // "Spinning" doubles its last letter, but "falling" doesn't.
  return stem === singular ? stem : stem.replace(/(?<=..)([bdgmnprt])\1$/, "$1");
}

const LANGUAGES = Object.values(searchWords).map((file) => file.default);

const STOP_WORDS = new Set(LANGUAGES.flatMap(({ stopWords }) => stopWords.split(" ")));

/** The words of a query that must all be found. */
export function queryWords(text: string): string[] {
  const words = [...new Set(wordsOf(text))];
  const telling = words.filter((word) => !STOP_WORDS.has(word));
  return telling.length > 0 ? telling : words;
}

const SYNONYMS = LANGUAGES.flatMap(({ synonyms }) => Object.entries(synonyms)).map(([formal, everyday]) => ({
  formal,
  everyday: everyday.split(" ").map(stemOf),
}));

export function synonymsOf(word: string): string[] {
  const stem = stemOf(word);
  return SYNONYMS.filter(({ everyday }) => everyday.includes(stem)).map(({ formal }) => formal);
}

/** The word with two neighbouring letters changed round, which edit distance counts as two typos. */
export function swapsOf(word: string): string[] {
  return Array.from(
    { length: word.length - 1 },
    (_, i) => word.slice(0, i) + word.charAt(i + 1) + word.charAt(i) + word.slice(i + 2),
  );
}

/** What may be the last word of a compound: "board" in "chessboard", but not "king" in "parking". */
export function tailsOf(word: string): string[] {
  if (word.length > 24 || /ings?$|\d/.test(word)) return [];
  return Array.from({ length: word.length - 6 }, (_, i) => word.slice(i + 3));
}
