import pluralize from "pluralize";
import { memoized } from "../../../cache/memoized.ts";
import { isPlural, wordSet } from "../../../languages/en/descriptions/grammar.ts";
import { isWord, synonymsOf, thingOf } from "../../../languages/en/lexicon/index.ts";
import { wordsOf } from "../../search/terms.ts";
import type { Vocabulary } from "../grammar/vocabulary.ts";

/** What a name says that a thing is. "Door and windows" says two things. */
export interface Head {
  /** Its noun in the singular, alone and as a compound: "board", "chess board" and "chessboard". */
  readonly nouns: readonly string[];
  /** The broader kinds, such as "furniture". */
  readonly kinds: readonly string[];
  readonly isPlural: boolean;
}

export interface ReadName {
  readonly phrase: string;
  readonly heads: readonly Head[];
  /** As they are spelt, and in the singular. */
  readonly words: ReadonlySet<string>;
}

/** After a noun, these tell like things apart: "wheel front". */
const SUFFIXES =
  wordSet(`front back rear left right top bottom middle mid upper lower inner outer north south east west
  black white red green blue yellow purple pink brown grey gray dark big small large tall short high low old new open
  closed static animated main mesh body model copy instance`);
const LINKS = wordSet("of with on in for from at under to");

/** The singular of an English noun, which is what a name in no stated language is taken for. */
const singularOf = /* @__PURE__ */ memoized(
  (word: string) => (word.includes(" ") ? undefined : thingOf(word)?.noun) ?? pluralize.singular(word),
);

function englishHead(all: readonly string[]): Head {
  const link = all.findIndex((word, i) => i > 0 && LINKS.has(word));
  const words = link < 0 ? [...all] : all.slice(0, link);
  const isSuffix = (word: string) =>
    word.length < 3 || !isWord(word) || SUFFIXES.has(word) || thingOf(word)?.kinds.join() === "substance";
  const shortened = [...words];
  while (shortened.length > 1 && isSuffix(shortened.at(-1) ?? "")) shortened.pop();
  // "Pine wood" is wood and "table top" a top, whatever else they may be.
  const [last = "", noun = ""] = [words.at(-1), shortened.at(-1)];
  const thing = thingOf(shortened.join(" "));
  const pair = [...shortened.slice(-2, -1), singularOf(noun)];
  return {
    nouns: [
      singularOf(noun),
      singularOf(last),
      pair.join(" "),
      pair.join(""),
      ...(thing ? [thing.noun] : []),
    ],
    kinds: thing?.kinds ?? [],
    isPlural: thing?.isPlural ?? isPlural(noun),
  };
}

/** Finds the nouns in a name. `own` is given where the name is in the language of the question. */
export function readName(name: string, own: Vocabulary | undefined): ReadName {
  const words = wordsOf(name.replace(/[,&]/g, own?.isHeadFirst ? " " : " and ")).filter(
    (word) => !/^\d/.test(word),
  );
  const parts: string[][] = [[]];
  for (const word of words) {
    const meaning = own?.meanings.get(word) ?? word;
    if (meaning === "and") parts.push([]);
    else if (!own?.isHeadFirst || !/^(the|a|much:|little:)/.test(own.meanings.get(word) ?? ""))
      parts.at(-1)?.push(word);
  }
  const headOf = ([first = "", ...rest]: readonly string[]): Head => {
    if (!own?.isHeadFirst) return englishHead([first, ...rest]);
    const noun = own.singularOf(first);
    return { nouns: [noun], kinds: [], isPlural: noun !== first && own.englishFor(noun).length > 0 };
  };
  return {
    phrase: words.join(" "),
    heads: parts.filter((part) => part.length > 0).map(headOf),
    words: new Set(words.flatMap((word) => [word, own?.singularOf(word) ?? singularOf(word)])),
  };
}

/** The nouns that a word of a question may stand for: first itself and its translations, then also their synonyms. */
export function termsOf(word: string, vocabulary: Vocabulary, english: Vocabulary) {
  const translations = vocabulary === english ? [] : vocabulary.englishFor(word);
  const own = [word, vocabulary.singularOf(word)];
  // French "chair" is flesh, but one who types a name as the file has it means that name.
  const exact = [...own, ...(translations.length > 0 ? translations : [singularOf(word)])];
  const inEnglish = translations.length > 0 ? translations : exact;
  const similar = inEnglish.flatMap((noun) => [...english.englishFor(noun), ...synonymsOf(noun)]);
  return { exact: new Set(exact), all: new Set([...exact, ...similar]) };
}

export type Terms = ReturnType<typeof termsOf>;
