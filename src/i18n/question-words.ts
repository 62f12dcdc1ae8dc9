/** What a question asks for. */
export type Topic =
  | "what"
  | "who"
  | "how"
  | "why"
  | "count"
  | "where"
  | "arrangement"
  | "when"
  | "describe"
  | "name"
  | "view"
  | "help"
  | "colour"
  | "shape"
  | "material"
  | "parts"
  | "distance"
  | "duration"
  | "happens"
  | "author"
  | "licence"
  | Extent;

export type Extent = "size" | "height" | "width" | "length" | "depth";

/** What things can be ranked by. `stature` is for a word that means both big and tall. */
export type Scale = Extent | "stature" | "elevation" | "distance" | "rightward";

export type Relation =
  "on" | "in" | "under" | "above" | "near" | "touching" | "left" | "right" | "front" | "behind" | "between";

export type Side = "left" | "right" | "front" | "back" | "middle" | "top" | "bottom";

export type Action =
  | "move"
  | "travel"
  | "turn"
  | "rise"
  | "fall"
  | "grow"
  | "shrink"
  | "appear"
  | "vanish"
  | "walk"
  | "run"
  | "jump"
  | "sit"
  | "lie"
  /** A way of moving that isn't measured, such as rolling or sailing. */
  | "manner";

type Colour =
  | "black"
  | "white"
  | "grey"
  | "silver"
  | "gold"
  | "beige"
  | "brown"
  | "red"
  | "orange"
  | "yellow"
  | "green"
  | "turquoise"
  | "blue"
  | "purple"
  | "pink";

/** The words that only give a sentence its structure, by their nearest English word. */
type Structure =
  | "filler"
  | "the"
  | "a"
  | "all"
  | "other"
  | "same"
  | "be"
  | "do"
  | "there"
  | "whether"
  | "have"
  | "with"
  | "of"
  | "possessive"
  | "and"
  | "or"
  | "than"
  | "not"
  | "that"
  | "to"
  | "at"
  | "it"
  | "this"
  | "its"
  | "me"
  | "thing"
  | "scene"
  | "animation";

/** What a word or phrase does in a question. */
export type Meaning =
  | Structure
  | `ask:${Topic}`
  | `relation:${Relation}`
  | `side:${Side}`
  | `${"more" | "less" | "much" | "little"}:${Scale}`
  | `amount:${"more" | "fewer"}`
  | `colour:${Colour}`
  | `shade:${"dark" | "light"}`
  | `finish:${"shiny" | "metallic" | "transparent" | "glowing"}`
  | `shape:${"round" | "boxy" | "cylindrical" | "conical" | "flat"}`
  | `state:${"hidden" | "visible" | "still"}`
  | `action:${Action}`
  | `time:${"start" | "end" | "middle" | "now" | "next" | "after" | "before" | "seconds" | "minutes" | "frame"}`
  | `units:${"metric" | "imperial"}`
  | `number:${number}`;

/**
 * What the grammar of questions knows of a language. Phrases are in lower case, without accents or punctuation, and
 * separated by commas. In one, `a/b` is either word, and what is in brackets may be left out: `(tout) pres de/du`.
 */
export interface QuestionWords {
  readonly meanings: Readonly<Partial<Record<Meaning, string>>>;
  /** For some words, the phrases that are short for them. */
  readonly rewrites: Readonly<Record<string, string>>;
  /** The pronouns and determiners that stand for several things. */
  readonly plurals: string;
  /** The numbers that give a place in an order. */
  readonly ordinals: string;
  /** Whether adjectives and modifying nouns come after the noun that they are about. */
  readonly isHeadFirst: boolean;
  /** The noun that "who" asks for. */
  readonly person: string;
  singular(noun: string): string;
  /** For an English noun, as the names in most files are, the nouns of this language that may mean it. */
  readonly nouns: Readonly<Record<string, string>>;
}
