// Some words have two uses, which their neighbours tell apart. Each rule here rewrites the tokens in place.
import { detailOf, kindOf } from "./tokens.ts";
import type { Token } from "./types.ts";
import type { Vocabulary } from "./vocabulary.ts";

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
    // "Its back" is a part, whether or not one has that name.
    if (
      kindOf(token) === "side" &&
      isLast &&
      /^(its|possessive)$/.test(tokens[i - 1]?.meaning ?? "") &&
      tokens[i + 1]?.meaning !== "ask:parts"
    )
      tokens[i] = { ...token, meaning: "word" };
    if (token.meaning === "scene" && tokens[i - 1]?.meaning === "a")
      tokens[i] = { ...token, meaning: "word" };
    if (isNoun && isLast && (isAfterDeterminer || tokens[i - 1]?.meaning === "ask:count") && isName(token))
      tokens[i] = { ...token, meaning: "word" };
  }
}

/** "The second tallest", "le deuxième objet le plus haut": the ordinal is the superlative's. "The second cup" is cup 2. */
export function readOrdinals(tokens: Token[], ordinals: ReadonlySet<string>): void {
  const at = tokens.findIndex(({ text }, i) => ordinals.has(text) && kindOf(tokens[i - 1]) !== "number");
  const ordinal = tokens[at];
  if (!ordinal) return;
  // "Second" is a unit of time too.
  const nth = kindOf(ordinal) === "number" ? Number(detailOf(ordinal)) : 2;
  const next = tokens.findIndex(({ meaning }, i) => i > at && !/^(the|word|thing)$/.test(meaning));
  const rank = tokens[next];
  if (rank && /^(more|less)$/.test(kindOf(rank))) {
    tokens[next] = { ...rank, nth };
    tokens.splice(at, 1);
  } else if (tokens[at + 1]?.meaning === "word") tokens[at] = { ...ordinal, meaning: `number:${nth}` };
}

/** In "its biggest part" and "the part at the top", a part is a thing, and not what is asked for. */
export function readParts(tokens: Token[], meanings: Vocabulary["meanings"]): void {
  const isAdjective = (token: Token | undefined) =>
    /^(more|less|much|little|colour|shade|shape|side)$/.test(kindOf(token));
  for (const [i, token] of tokens.entries()) {
    // "Part of" was read as one phrase.
    const isJoined = token.meaning === "of" && meanings.get(token.text.split(" ")[0] ?? "") === "ask:parts";
    if (isJoined && isAdjective(tokens[i - 1]))
      tokens.splice(i, 0, { ...token, meaning: "thing", isPart: true });
    const isNarrowed = /^(the|its)$/.test(kindOf(tokens[i - 1])) && isAdjective(tokens[i + 1]);
    if (token.meaning === "ask:parts" && (isAdjective(tokens[i - 1]) || isNarrowed))
      tokens[i] = { ...token, meaning: "thing", isPart: true };
  }
}

/** "What is in the middle of the table?" asks for what is on it. */
export function readMiddleOf(tokens: Token[]): void {
  const at = tokens.findIndex(({ meaning }) => meaning === "side:middle");
  const [of, the, noun] = tokens.slice(at + 1);
  const hasNoun = tokens.slice(0, at).some(({ meaning }) => meaning === "word");
  if (at > 0 && !hasNoun && of?.meaning === "of" && the?.meaning === "the" && noun?.meaning === "word")
    tokens[at + 1] = { ...of, meaning: "relation:on" };
}

/** "Is it wider than it is tall?" compares a thing with itself, which its size answers. */
export function readProportions(tokens: Token[]): void {
  const at = tokens.findIndex(
    (token, i) => /^(more|less)$/.test(kindOf(token)) && tokens[i + 1]?.meaning === "than",
  );
  const [comparative, rest] = [
    tokens[at],
    tokens
      .slice(at + 2)
      .map(kindOf)
      .join(),
  ];
  if (comparative && /^(it,be,)?much$/.test(rest))
    tokens.splice(at, Infinity, { ...comparative, meaning: "ask:size" });
}

/** "On the screen" asks what is in view, unless the scene has a screen. */
export function readOnScreen(
  tokens: Token[],
  meanings: Vocabulary["meanings"],
  isName: (token: Token) => boolean,
): void {
  const at = tokens.findIndex(({ meaning }) => meaning === "ask:view");
  const parts = (tokens[at]?.text.split(" ") ?? []).map(
    (text): Token => ({ meaning: meanings.get(text) ?? "word", text, typed: text }),
  );
  const [first, , noun] = parts;
  if (first?.meaning === "relation:on" && noun && isName(noun)) tokens.splice(at, 1, ...parts);
}
