/** A label, or a prim's name that the lexicon has as a thing, without the numbers that tell it from its siblings. */
export interface NameToInflect {
  readonly stem: string;
  /** A label that someone wrote may be a proper name, where a prim's own name seldom is. */
  readonly isAuthored: boolean;
  /** It is one of the catalogue's own words, such as "sphere", for a prim that has no name. */
  readonly isKind: boolean;
}

/**
 * What a language knows about the names in a file, for fitting them into sentences. It is asked only about names that
 * are in that language.
 */
export interface Grammar {
  /** The locale whose lists it uses, where that isn't its own tag. */
  readonly listLocale?: string;
  /** The name as a common noun, which may take an article. Undefined has the name quoted. */
  nounOf(name: NameToInflect): string | undefined;
  /** Whether a name has a determiner of its own, as "My cup" has, and so needs neither article nor quotes. */
  hasDeterminer(name: string): boolean;
  /** A name's letter case inside a sentence. */
  midSentence(name: string): string;
  /** What messages may `select` on to agree with a noun, or with the colour in `things.figure`: an article, a gender. */
  featuresOf(word: string): Readonly<Record<string, string>>;
  /** Undefined for a noun that can't be counted. */
  pluralOf(noun: string): string | undefined;
  /** Whether a verb agrees with this subject in the plural. */
  isPluralSubject(phrase: string): boolean;
}

/** For a language that gives no grammar: every name is quoted, so nothing has to agree with it. */
export const QUOTING_GRAMMAR: Grammar = {
  nounOf: () => undefined,
  hasDeterminer: () => false,
  midSentence: (name) => name,
  featuresOf: () => ({}),
  pluralOf: () => undefined,
  isPluralSubject: () => false,
};
