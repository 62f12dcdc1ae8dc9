import type { Action, Meaning, Relation, Scale, Side, Topic } from "../../../i18n/question-words.ts";

export interface Token {
  /** A `word` is one that the grammar leaves to the scene's names. */
  readonly meaning: Meaning | "word" | "comma";
  /** In lower case, without accents. */
  readonly text: string;
  /** As it was typed. */
  readonly typed: string;
  /** `text` is our correction of it. */
  readonly isRespelt?: boolean;
  /** A pronoun or determiner that stands for several things. */
  readonly isPlural?: boolean;
  /** A `thing` that is a part of another. */
  readonly isPart?: boolean;
  /** For a superlative, the place in its order: "second tallest". */
  readonly nth?: number;
}

export interface NounPhrase {
  refersTo?: "selection" | "scene" | "animation" | "viewer";
  determiner?: "the" | "a" | "all" | "this";
  /** The noun and the words that narrow it, in the order typed. With none, it is about things of any kind. */
  words: Token[];
  /** "cup 2". */
  number?: number;
  /** "4 cups". */
  quantity?: number;
  isOther?: boolean;
  /** "The biggest part of the table" is not the biggest of the tables. */
  isPart?: boolean;
  /** "they", "these". */
  isPlural?: boolean;
  conditions: Condition[];
}

/** What something must be, for a phrase to be about it. */
export type Condition = { isNegated?: boolean } & (
  | { kind: "colour" | "shade" | "finish" | "shape" | "state"; value: string; token: Token }
  | { kind: "side"; value: Side; token: Token }
  | { kind: "action"; value: Action }
  | { kind: "relation"; value: Relation; others: NounPhrase[] }
  | { kind: "partOf" | "having" | "is"; other: NounPhrase }
  /** "big": nearer one end of the scale than the other. */
  | { kind: "degree"; scale: Scale; sign: 1 | -1; token: Token }
  /** "biggest", or with `than`, "bigger". A distance is measured `from` something. */
  | { kind: "rank"; scale: Scale; sign: 1 | -1; nth?: number; than?: NounPhrase; from?: NounPhrase }
);

export type Moment =
  /** With `until`, a span of time. */
  | { readonly unit: "seconds" | "frame"; readonly amount: number; readonly until?: number }
  | { readonly unit: "start" | "middle" | "end" | "now" | "next" };

export interface Question {
  /** Usually one. `list` asks which things fit, `exists` whether any does, and `check` whether the claim holds. */
  readonly topics: readonly (Topic | "list" | "exists" | "check" | "more" | "fewer")[];
  /** Several where they are joined by "and" or "or". Never empty. */
  readonly subjects: readonly NounPhrase[];
  readonly claim: readonly Condition[];
}
