/** What search knows of a language. Each word is in lower case, without accents, and lists are split at spaces. */
export interface SearchWords {
  /** Words of a query that need not be found. */
  readonly stopWords: string;
  /** For a word that descriptions use, the everyday words that should find it too. */
  readonly synonyms: Readonly<Record<string, string>>;
}
