// Some words have two uses, which their neighbours tell apart. Each rule here rewrites the tokens in place.
import { kindOf } from "./tokens.ts";
import type { Token } from "./types.ts";

/** French "où" and "ou" are one word without the accent, so between two nouns or adjectives it is "or". */
export function readOr(tokens: Token[]): void {
  for (const [i, token] of tokens.entries()) {
    const follows = /^(word|colour|side|number|thing|more|less|shape|much|little)$/.test(
      kindOf(tokens[i - 1]),
    );
    const leads = /^(the|a|word|colour|side|relation|more|less|shape|much|little|not)$/.test(
      kindOf(tokens[i + 1]),
    );
    if (token.typed.toLowerCase() === "ou" && follows && leads) tokens[i] = { ...token, meaning: "or" };
  }
  if (tokens.at(-2)?.meaning === "or" && tokens.at(-1)?.meaning === "not") tokens.length -= 2;
}

/** French puts "not" after its verb. */
export function readPas(tokens: Token[]): void {
  const not = tokens.findIndex(({ meaning }) => meaning === "not");
  const verb = not - (tokens[not - 1]?.meaning === "it" ? 2 : 1);
  if (not > 0 && kindOf(tokens[verb]) === "action") tokens.splice(verb, 0, ...tokens.splice(not, 1));
}

/** French "que" is "than" after a comparison, and "qui" is "that" after a noun. At the start, they ask. */
export function readQue(tokens: Token[]): void {
  const [first] = tokens;
  if (first?.meaning === "than") tokens[0] = { ...first, meaning: "ask:what" };
  if (first?.meaning === "that") tokens[0] = { ...first, meaning: "ask:who" };
}

/** The two ends of a distance are joined by "between", "from" or "to", which in French are also "of" and "has". */
export function readEnds(tokens: Token[]): void {
  const hasLink = tokens.some(
    ({ meaning }, i) => /^(to|and)$/.test(meaning) && /word|it|number|colour/.test(kindOf(tokens[i - 1])),
  );
  const last = tokens.findLastIndex(({ meaning }) => meaning === "have");
  const link = hasLink ? -1 : last >= 0 ? last : tokens.findLastIndex(({ meaning }) => meaning === "of");
  for (const [i, token] of tokens.entries())
    if (i === link || token.meaning === "relation:between") tokens[i] = { ...token, meaning: "to" };
}

/** "The table has cups on it" is "there are cups on the table". */
export function readHasOnIt(tokens: Token[]): void {
  const [owner, have] = ["the", "have"].map((wanted) =>
    tokens.findIndex(({ meaning }) => meaning === wanted),
  ) as [number, number];
  const verb = tokens[have];
  if (
    !verb ||
    owner < 0 ||
    owner > have ||
    tokens.at(-1)?.meaning !== "it" ||
    kindOf(tokens.at(-2)) !== "relation"
  )
    return;
  tokens.pop();
  tokens.push(...tokens.splice(owner, have - owner + 1, { ...verb, meaning: "there" }).slice(0, -1));
}

/** A noun that the grammar also has a use for is a noun where the scene has a thing of that name: "the top". */
export function readNouns(tokens: Token[], isName: (token: Token) => boolean): void {
  for (const [i, token] of tokens.entries()) {
    const isAfterDeterminer = /^(the|a|its|possessive)$/.test(tokens[i - 1]?.meaning ?? "");
    const isLast = !/^(word|thing|colour)$/.test(kindOf(tokens[i + 1]));
    const isNoun = /^(colour|side|shape|scene|animation|time|action|ask)$/.test(kindOf(token));
    if (token.meaning === "scene" && tokens[i - 1]?.meaning === "a")
      tokens[i] = { ...token, meaning: "word" };
    if (isNoun && isLast && (isAfterDeterminer || tokens[i - 1]?.meaning === "ask:count") && isName(token))
      tokens[i] = { ...token, meaning: "word" };
  }
}
