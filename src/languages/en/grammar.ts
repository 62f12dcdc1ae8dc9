import indefinite from "indefinite";
import pluralize from "pluralize";
import { memoized } from "../../cache/memoized.ts";
import type { Grammar } from "../../i18n/grammar.ts";

export const wordSet = (words: string) => new Set(words.split(/\s+/));

const DETERMINER = /^(a|an|the|some|my|your|his|her|its|our|their|this|that|one|two|three|four|five|six)\s/i;
/** A name that ends in one of these has no noun to count or to put an article before. */
const QUALIFIERS = wordSet(`black white red green blue yellow purple pink brown grey gray dark left
  right upper lower inner outer near far big small large tall short wide narrow simple high low open closed old
  static dynamic animated misc other up down on off rear north south east west`);
const LINKS = /\s(?:of|with|on|in|and|for|from|at|under|to)\s/;
const MASS_NOUNS =
  wordSet(`water grass sand smoke fire snow fog hair fur furniture terrain ground foliage dust
  debris food glassware cutlery clothing lighting scenery gravel steam`);
/** The library takes these for plurals. */
const SINGULARS = wordSet("lens canvas thermos");
/** A label of one capitalised word may be someone's name. These are known not to be. */
const COMMON_NOUNS =
  wordSet(`table desk chair sofa bed shelf bench counter floor ground wall ceiling roof door
  window room kitchen house building box ball cube sphere cup mug bowl plate tray bottle vase pot pan kettle stove
  lamp book tree plant car truck road board chessboard base stand platform stage basket cabinet drawer rug`);

const lastWord = (name: string) => name.slice(name.lastIndexOf(" ") + 1).toLowerCase();

/** The part of a name that an article or a plural belongs to: "cup" in "cup of tea". */
const headOf = (name: string) => name.split(LINKS)[0] ?? name;

/** "Black" and "Left" tell groups apart, but don't say what is in them. */
export const isQualifier = (name: string) => QUALIFIERS.has(lastWord(headOf(name)));

/** Whether a name reads as an English noun. */
const isNoun = (name: string) =>
  /^[a-z]{2,}$/.test(lastWord(headOf(name))) && !isQualifier(name) && !DETERMINER.test(name);

/** Two prims called "Books" are not two books. */
const isCountable = (noun: string) => !isMass(noun) && !isPlural(noun) && !LINKS.test(noun);

// The libraries try scores of patterns on each word, and a scene repeats its words.
const singularOf = memoized((name: string) => pluralize.singular(name));
export const isPlural = (name: string) =>
  name.endsWith("s") && !SINGULARS.has(lastWord(name)) && singularOf(name) !== name;
export const singular = (name: string) => (isPlural(name) ? singularOf(name) : name);
const plural = memoized((name: string) => pluralize.plural(name));
const isMass = (name: string) => MASS_NOUNS.has(lastWord(name));
const lowered = (text: string) => text.replace(/^\p{Lu}(?=\p{Ll}| )/u, (letter) => letter.toLowerCase());

/** Whether an authored label is surely no proper name: "Kitchen table" is not, but "Rex" and "Big Ben" may be. */
const isCommonNoun = memoized((label: string): boolean => {
  if (!/^\p{L}[\p{Ll} -]*$/u.test(label) || !isNoun(label)) return false;
  return /^\p{Ll}| /u.test(label)
    ? !/ (the|and) /.test(label)
    : COMMON_NOUNS.has(singular(label.toLowerCase()));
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
    return isKind || isNoun(stem) ? stem : undefined;
  },
  hasDeterminer: (name) => DETERMINER.test(name),
  midSentence: lowered,
  featuresOf: (word) => ({ article: articleOf(word) }),
  pluralOf: (noun) => (isCountable(noun) ? plural(noun) : undefined),
  // "The box of tools" is one thing, and "the cup and saucers" are several.
  isPluralSubject: (phrase) => isPlural(phrase.includes(" and ") ? phrase : headOf(phrase)),
};
