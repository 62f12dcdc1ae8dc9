import indefinite from "indefinite";
import pluralize from "pluralize";
import { memoized } from "../../../cache/memoized.ts";
import type { Grammar } from "../../../i18n/grammar.ts";
import { type Thing, thingOf } from "../lexicon/index.ts";

export const wordSet = (words: string) => new Set(words.split(/\s+/));

const DETERMINER = /^(a|an|the|some|my|your|his|her|its|our|their|this|that|one|two|three|four|five|six)\s/i;
const LINKS = /\s(?:of|with|on|in|and|for|from|at|under|to)\s/;
/** WordNet doesn't say what can be counted. Substances can't, nor can these. */
const MASS_NOUNS =
  wordSet(`grass smoke fire snow fog hair furniture terrain ground foliage debris glassware cutlery
  clothing lighting scenery storage equipment armour armor machinery sushi corn sky sea glass`);

/** The part of a name that an article or a plural belongs to: "cup" in "cup of tea". */
const headOf = (name: string) => name.split(LINKS)[0] ?? name;

/** The physical thing that a name says that something is. */
export const thingNamed = memoized((name: string): Thing | undefined => {
  const thing = thingOf(headOf(name).toLowerCase());
  // In "chair fabric", "teapot orange" and "shirt male", the last word only qualifies the first.
  const qualifies = thing?.kinds.includes("substance") || /^(orange|(fe)?male)$/.test(thing?.noun ?? "");
  return qualifies && thing?.modifiers.some((word) => thingOf(word)) ? undefined : thing;
});

// The library tries scores of patterns on each word, and a scene repeats its words.
const singularOf = memoized((name: string) => pluralize.singular(name));
const plural = memoized((name: string) => pluralize.plural(name));

export function isPlural(name: string): boolean {
  const thing = thingOf(name.toLowerCase());
  // "Scissors" has no singular, and "lens" and "canvas" are no plurals.
  if (thing) return thing.isPlural || /[^aisun]s$|(je|mitt)[ae]ns$/.test(name);
  return name.endsWith("s") && singularOf(name) !== name;
}

export function singular(name: string): string {
  if (!isPlural(name)) return name;
  return name.endsWith("ies") && thingOf(name.toLowerCase())?.noun.endsWith("ie")
    ? name.slice(0, -1)
    : singularOf(name);
}

function isMass(name: string): boolean {
  const thing = thingOf(name.toLowerCase());
  if (!thing) return false;
  return (
    MASS_NOUNS.has(thing.noun) || (thing.kinds.includes("substance") && !thing.kinds.includes("article"))
  );
}

/** Two prims called "Books" are not two books, and two called "Glass" may be panes. */
const isCountable = (noun: string) =>
  noun !== "glass" &&
  (!isMass(noun) || thingNamed(noun)?.kinds.includes("article")) &&
  !isPlural(noun) &&
  !LINKS.test(noun);
const lowered = (text: string) => text.replace(/^\p{Lu}(?=\p{Ll}| )/u, (letter) => letter.toLowerCase());

/** Whether an authored label is surely no proper name: "Kitchen table" is not, but "Robin" and "Big Ben" may be. */
const isCommonNoun = memoized((label: string): boolean => {
  const thing =
    /^\p{L}[\p{Ll} -]*$/u.test(label) && !DETERMINER.test(label) && thingNamed(label.replaceAll("-", " "));
  if (!thing) return false;
  if (/^\p{Ll}| /u.test(label)) return !/ (the|and) /.test(label);
  return !thing.kinds.some((kind) => kind === "person" || kind === "animal" || kind === "flower");
});

/** Which article goes before a phrase, as a message's `select` knows it. */
const articleOf = memoized((phrase: string): string =>
  isPlural(headOf(phrase)) || isMass(headOf(phrase)) ? "none" : indefinite(phrase, { articleOnly: true }),
);

export const grammar: Grammar = {
  // British lists have no comma before "and", like the rest of our English.
  listLocale: "en-GB",
  nounOf({ stem, isAuthored, isKind }) {
    if (isAuthored) return isCommonNoun(stem) ? lowered(stem) : undefined;
    return isKind || !DETERMINER.test(stem) ? stem : undefined;
  },
  hasDeterminer: (name) => DETERMINER.test(name),
  midSentence: lowered,
  featuresOf: (word) => ({ article: articleOf(word) }),
  pluralOf: (noun) => (isCountable(noun) ? plural(noun) : undefined),
  // "The box of tools" is one thing, and "the cup and saucers" are several.
  isPluralSubject: (phrase) => isPlural(phrase.includes(" and ") ? phrase : headOf(phrase)),
};
