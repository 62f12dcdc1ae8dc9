import { isWord } from "../../../languages/en/lexicon/index.ts";
import { swapsOf, wordsOf } from "../../search/terms.ts";
import type { Token } from "./types.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** What the grammar needs to know of a scene's names. */
export interface SceneNames {
  /** The words in them. */
  readonly words: ReadonlySet<string>;
  /** The whole names. */
  readonly phrases: ReadonlySet<string>;
}

const MAX_PHRASE_WORDS = 8;
/** Shorter words are too like one another for a wrong letter to be put right. */
const MIN_RESPELT = 5;

type Spelling = Omit<Token, "meaning">;

function spellingsOf(question: string): Spelling[] {
  const pieces = question.normalize("NFC").match(/\d+:\d\d|\d+(?:[.,]\d+)?|[\p{L}\p{M}]+|,/gu) ?? [];
  return pieces.flatMap((typed) =>
    /^[\d,]/.test(typed) ? { text: typed, typed } : wordsOf(typed).map((text) => ({ text, typed })),
  );
}

/** Whether one letter added, dropped or changed makes one word the other. */
function isOneEditApart(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [restA, restB] = [a.slice(same + 1), b.slice(same + 1)];
  return restA === restB || a.slice(same) === restB || restA === b.slice(same);
}

/** A real word is never corrected, since "mouse" is no slip for "house". */
function respelt(spelling: Spelling, vocabulary: Vocabulary, names: SceneNames): Spelling {
  const { text } = spelling;
  const one = vocabulary.singularOf(text);
  const isKnown = vocabulary.spellings.has(text) || names.words.has(text) || names.words.has(one);
  if (isKnown || !/^[a-z]{3,}$/.test(text) || vocabulary.englishFor(text).length > 0 || isWord(text))
    return spelling;
  const swaps = [...swapsOf(text), ...swapsOf(one)];
  const isSwap = (word: string) => swaps.includes(word);
  const isNear = (word: string) =>
    word[0] === text[0] &&
    Math.max(word.length, text.length) >= MIN_RESPELT &&
    (isOneEditApart(text, word) || isOneEditApart(one, word));
  for (const isSlipFor of [(word: string) => word[0] === text[0] && isSwap(word), isSwap, isNear]) {
    for (const known of [names.words, vocabulary.spellings, vocabulary.nouns]) {
      for (const word of known) if (isSlipFor(word)) return { ...spelling, text: word, isRespelt: true };
    }
  }
  return spelling;
}

/** "2.5", "2,5" or "0:02". */
const amountOf = (text: string) =>
  text.split(":").reduce((sum, part) => sum * 60 + Number(part.replace(",", ".")), 0);

/** Splits a question into the longest phrases that the grammar or the scene knows, and drops those that ask nothing. */
export function tokensOf(question: string, vocabulary: Vocabulary, names: SceneNames): Token[] {
  const spellings = spellingsOf(question).map((each) => respelt(each, vocabulary, names));
  const tokens: Token[] = [];

  function meaningOf(text: string, length: number): Token["meaning"] | undefined {
    if (text === ",") return "comma";
    if (/^\d[\d.,:]*$/.test(text)) return `number:${amountOf(text)}`;
    const isNoun = length === 1 || names.phrases.has(text) || vocabulary.englishFor(text).length > 0;
    return vocabulary.meanings.get(text) ?? (isNoun ? "word" : undefined);
  }

  function takePhrase(length: number): boolean {
    const parts = spellings.slice(0, length);
    const [text = "", typed = ""] = (["text", "typed"] as const).map((key) =>
      parts.map((part) => part[key]).join(" "),
    );
    const rewritten = vocabulary.rewrites.get(text)?.split(" ");
    const meaning = meaningOf(text, length);
    if (rewritten) spellings.splice(0, length, ...rewritten.map((word) => ({ text: word, typed: word })));
    else if (meaning) {
      spellings.splice(0, length);
      if (meaning !== "filler")
        tokens.push({
          meaning,
          text,
          typed,
          isRespelt: parts.some((part) => part.isRespelt),
          isPlural: vocabulary.plurals.has(text),
        });
      if (/^\d+:/.test(text)) tokens.push({ meaning: "time:seconds", text: "", typed: "" });
    }
    return Boolean(rewritten ?? meaning);
  }

  while (spellings.length > 0) {
    for (let length = Math.min(MAX_PHRASE_WORDS, spellings.length); !takePhrase(length); ) length--;
  }
  return tokens;
}

/** The part of a meaning before its colon, and the part after. */
export const kindOf = (token: Token | undefined) => token?.meaning.split(":")[0] ?? "";
export const detailOf = <Value extends string>(token: Token) => token.meaning.split(":")[1] as Value;
