import { kindOf } from "./tokens.ts";
import type { Token } from "./types.ts";

const MAX_QUESTIONS = 3;

/** Whether some tokens ask something of something, as "what colour" alone doesn't. */
const hasSubject = (tokens: readonly Token[]) =>
  tokens.some((token) => /^(word|it|its|this|thing|scene|animation|action|more|less)$/.test(kindOf(token)));

/** The questions in a text: a new one starts after a question mark, or with "and" before a word that asks. */
export function splitQuestions(text: string, tokensOf: (text: string) => Token[]): string[] {
  const questions: string[] = [];
  let start = 0;
  for (const { 0: link, index } of text.matchAll(/[?？;]|\p{L}+/gu)) {
    const isMark = /\P{L}/u.test(link);
    if (questions.length === MAX_QUESTIONS - 1 || !(isMark || tokensOf(link)[0]?.meaning === "and")) continue;
    const [before, end] = [text.slice(start, index), index + link.length];
    const [first, second] = tokensOf(text.slice(end));
    // In "What is its colour and size?" the second word asks about the same thing, and is no question by itself.
    const asks =
      /^(ask|be|do|there|whether|than)$/.test(kindOf(first)) &&
      (second || !/colour|shape|size|height|width|length|depth/.test(first?.meaning ?? ""));
    if (!first || !(isMark || asks) || !hasSubject(tokensOf(before))) continue;
    questions.push(before);
    start = end;
  }
  return [...questions, text.slice(start)].map((each) => each.replace(/[\s,]+$/, ""));
}
