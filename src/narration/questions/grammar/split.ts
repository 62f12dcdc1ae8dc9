import { kindOf } from "./tokens.ts";
import type { Token } from "./types.ts";

const MAX_QUESTIONS = 3;

/** Whether some tokens ask something of something, as "what colour" alone doesn't. */
const hasSubject = (tokens: readonly Token[]) =>
  tokens.some(({ meaning }) =>
    /^(word|it|its|this|thing|scene|animation|there|(action|more|less):.*|ask:(describe|view|happens))$/.test(
      meaning,
    ),
  );

/** The questions in a text: a new one starts after a question mark, or with "and" before a word that asks. */
export function splitQuestions(text: string, tokensOf: (text: string) => Token[]): string[] {
  const questions: string[] = [];
  let start = 0;
  for (const { 0: link, index } of text.matchAll(/[?？;]|\p{L}+/gu)) {
    const isMark = /\P{L}/u.test(link);
    if (questions.length === MAX_QUESTIONS - 1 || !(isMark || tokensOf(link)[0]?.meaning === "and")) continue;
    const [before, end] = [text.slice(start, index), index + link.length];
    const [first, second] = tokensOf(text.slice(end));
    // "Which is" is one phrase, whose first word asks.
    const [opening] = tokensOf(first?.text.split(" ")[0] ?? "");
    // In "What is its colour and size?" the second word asks about the same thing, and is no question by itself.
    const asks =
      [first, opening].some((token) => /^(ask|be|do|there|whether|than)$/.test(kindOf(token))) &&
      (second || !/colour|shape|size|height|width|length|depth/.test(first?.meaning ?? ""));
    if (!first || !(isMark || asks) || !hasSubject(tokensOf(before))) continue;
    questions.push(before);
    start = end;
  }
  return [...questions, text.slice(start)].map((each) => each.replace(/[\s,]+$/, ""));
}
