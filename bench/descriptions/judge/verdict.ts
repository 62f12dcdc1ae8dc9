import type { Viewpoint } from "../truth/sight.ts";
import type { Thing, World } from "../truth/world.ts";

export const KINDS = [
  "count",
  "colour",
  "size",
  "shape",
  "relation",
  "arrangement",
  "place",
  "view",
  "motion",
] as const;
export type Kind = (typeof KINDS)[number];

/** A question, with its true answer. */
export interface Question {
  readonly text: string;
  readonly kind: Kind;
  /** What it asks about. */
  readonly subject?: Thing;
  /** What a list in answer must hold, and what it may. */
  readonly must?: readonly Thing[];
  readonly may?: readonly Thing[];
  readonly yes?: boolean;
  /** The moment that it asks about. */
  readonly time?: number;
}

export interface Utterance {
  readonly source: "overview" | "description" | "cue" | "view" | "answer";
  readonly text: string;
  readonly subject?: Thing;
  /** When a cue is heard. */
  readonly time?: number;
  readonly viewpoint?: Viewpoint;
  readonly question?: Question;
  /** Whether an answer is marked as not knowing. */
  readonly isUnsure?: boolean;
}

/** The judgement of one statement. A sentence may make several. */
export interface Verdict {
  readonly kind: Kind | "other";
  /** Undefined where it can't be checked. */
  readonly isTrue: boolean | undefined;
  readonly truth: string;
  /** The things or motions of which it tells this kind of fact. */
  readonly tells: readonly object[];
}

export const verdict = (
  kind: Kind,
  isTrue: boolean,
  truth: unknown,
  tells: readonly object[] = [],
): Verdict => ({
  kind,
  isTrue,
  truth:
    typeof truth === "string"
      ? truth
      : JSON.stringify(truth, (_, v) => (typeof v === "number" ? Number(v.toFixed(2)) : v)),
  tells,
});

export const unchecked = (kind: Verdict["kind"]): Verdict => ({
  kind,
  isTrue: undefined,
  truth: "",
  tells: [],
});

/** What a sentence is judged against. */
export interface Setting {
  readonly world: World;
  /** The number that ends a thing's name in the file. */
  readonly numbers: ReadonlyMap<Thing, number>;
  readonly utterance: Utterance;
  /** What "it" or "they" may stand for. */
  readonly subjects: readonly Thing[];
}

/** A wording, and how to judge its captured parts. Undefined leaves the sentence to later rules. */
export type Rule = readonly [
  RegExp,
  (parts: readonly (string | undefined)[], setting: Setting) => Verdict[] | undefined,
];
