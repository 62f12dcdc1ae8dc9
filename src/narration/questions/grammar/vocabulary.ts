import type { Meaning, QuestionWords } from "../../../i18n/question-words.ts";

/** Every way to read a pattern's brackets. */
function withOptions(pattern: string): string[] {
  const [, before, option, after] = /^(.*?)\((.*?)\)(.*)$/.exec(pattern) ?? [];
  if (option === undefined) return [pattern];
  return [`${before}${after}`, `${before}${option}${after}`].flatMap(withOptions);
}

/** The phrases that a list of patterns stands for. */
function phrasesOf(patterns: string): string[] {
  return patterns
    .split(",")
    .flatMap((pattern) => withOptions(pattern.trim()))
    .flatMap((pattern) =>
      pattern
        .trim()
        .split(/\s+/)
        .reduce(
          (starts, choice) =>
            starts.flatMap((start) => choice.split("/").map((word) => `${start} ${word}`.trim())),
          [""],
        ),
    );
}

const byPhrase = <Key extends string>(table: Readonly<Partial<Record<Key, string>>>) =>
  (Object.entries(table) as [Key, string][]).flatMap(([key, patterns]) =>
    phrasesOf(patterns).map((phrase) => [phrase, key] as const),
  );

/** A language's tables, arranged for looking up. */
export function vocabularyOf(words: QuestionWords) {
  const meanings = new Map<string, Meaning>(byPhrase(words.meanings));
  const rewrites = new Map(byPhrase(words.rewrites));
  const english = new Map<string, string[]>();
  for (const [phrase, noun] of byPhrase(words.nouns))
    english.set(phrase, [...(english.get(phrase) ?? []), noun]);
  const singularOf = (phrase: string) => phrase.replace(/^\S+/, words.singular);
  return {
    isHeadFirst: words.isHeadFirst,
    person: words.person,
    singularOf,
    meanings,
    plurals: new Set(phrasesOf(words.plurals)),
    ordinals: new Set(phrasesOf(words.ordinals)),
    rewrites,
    /** The single words of all the grammar's phrases. */
    spellings: new Set([...meanings.keys(), ...rewrites.keys()].flatMap((phrase) => phrase.split(" "))),
    nouns: [...english.keys()],
    /** The English nouns for what a noun may mean. */
    englishFor: (noun: string): readonly string[] => english.get(noun) ?? english.get(singularOf(noun)) ?? [],
  };
}

export type Vocabulary = ReturnType<typeof vocabularyOf>;
