import type { Scale, Side } from "../../../i18n/question-words.ts";
import { detailOf, kindOf } from "./tokens.ts";
import type { Condition, NounPhrase, Token } from "./types.ts";

export const anyThing = (): NounPhrase => ({ words: [], conditions: [] });

/** Whether a phrase says what kind of thing it is about, or which. */
export const hasHead = ({ words, refersTo }: NounPhrase) => words.length > 0 || refersTo !== undefined;

export const isDefinite = ({ determiner, refersTo, number }: NounPhrase) =>
  (determiner !== undefined && determiner !== "a") || refersTo !== undefined || number !== undefined;

/** What an adjective asks of a thing. */
export function qualityOf(token: Token | undefined): Condition | undefined {
  if (!token) return undefined;
  const kind = kindOf(token);
  const scale = detailOf<Scale>(token);
  switch (kind) {
    case "colour":
    case "shade":
    case "finish":
    case "shape":
    case "state":
      return { kind, value: detailOf(token), token };
    case "side":
      return { kind, value: detailOf<Side>(token), token };
    case "action":
      return { kind, value: detailOf(token) };
    case "more":
    case "less":
      return { kind: "rank", scale, sign: kind === "more" ? 1 : -1, nth: token.nth };
    case "much":
    case "little":
      return { kind: "degree", scale, sign: kind === "much" ? 1 : -1, token };
    default:
      return undefined;
  }
}

const REFERENTS = { it: "selection", scene: "scene", animation: "animation", me: "viewer" } as const;
const DETERMINERS = ["the", "a", "all", "this", "its", "other"];

/** Takes a noun, with what comes before it, from the start of the tokens. Undefined, and none taken, if there is none. */
export function takeNounPhrase(tokens: Token[], owner?: NounPhrase): NounPhrase | undefined {
  const phrase = anyThing();
  if (owner) Object.assign(phrase, { determiner: "the", conditions: [{ kind: "partOf", other: owner }] });
  let at = 0;
  const meaning = (ahead = 0) => tokens[at + ahead]?.meaning ?? "";
  for (; DETERMINERS.includes(meaning()); at++) {
    if (meaning() === "other") phrase.isOther = true;
    else if (meaning() === "its") {
      phrase.determiner ??= "the";
      phrase.conditions.push({
        kind: "partOf",
        other: { ...anyThing(), refersTo: "selection", isPlural: tokens[at]?.isPlural },
      });
    } else phrase.determiner ??= meaning() as "the" | "a" | "all" | "this";
  }
  const hasDeterminer = at > 0;
  const first = tokens[at];
  if (first && kindOf(first) === "number" && tokens[at + 1]) {
    // "The third cup" is cup 3, and "the 3 cups" are all of them.
    const isOrdinal = phrase.determiner === "the" && !/[sx]$/.test(tokens[at + 1]?.text ?? "");
    phrase[isOrdinal ? "number" : "quantity"] = Number(detailOf(first));
    at++;
  }
  for (let token = tokens[at]; token; token = tokens[++at]) {
    // "Light" is a noun too, so it is a shade only before a colour.
    if (token.text === "light" && kindOf(tokens[at + 1]) === "colour")
      phrase.conditions.push({ kind: "shade", value: "light", token });
    else if (token.meaning === "not" && qualityOf(tokens[at + 1]) && meaning(2) === "word")
      phrase.conditions.push({ ...(qualityOf(tokens[++at]) as Condition), isNegated: true });
    else {
      const quality = qualityOf(token);
      if (!quality) break;
      phrase.conditions.push(quality);
    }
  }

  const start = at;
  const referent = REFERENTS[meaning() as keyof typeof REFERENTS];
  // "Room" alone is the scene, but a "living room" is something in it.
  const isWord = ({ meaning }: Token) => meaning === "word" || (meaning === "scene" && at > start);
  for (let token = tokens[at]; token && isWord(token); token = tokens[++at]) phrase.words.push(token);
  if (referent) phrase.refersTo = referent;
  if (tokens[at]?.isPart) phrase.isPart = true;
  if (referent || meaning() === "thing") at++;
  // "The blue" and "this" need no noun.
  if (at === start && !hasDeterminer) return undefined;
  if (phrase.determiner === "this" && !hasHead(phrase)) phrase.refersTo = "selection";

  if (phrase.refersTo === "selection") phrase.isPlural = tokens.slice(0, at).some(({ isPlural }) => isPlural);

  const number = tokens[at];
  if (number && at > start && kindOf(number) === "number") {
    phrase.number = Number(detailOf(number));
    at++;
  }
  if (meaning() === "other" && meaning(1) !== "word") {
    phrase.isOther = true;
    at++;
  }
  tokens.splice(0, at);
  if (tokens[0]?.meaning !== "possessive") return phrase;
  tokens.shift();
  phrase.determiner ??= "the";
  return takeNounPhrase(tokens, phrase) ?? phrase;
}
