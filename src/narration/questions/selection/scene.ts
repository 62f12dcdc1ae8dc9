import type { Sentences } from "../../../i18n/sentences.ts";
import type english from "../../../languages/en/questions/index.ts";
import type { Prim, TimeCode } from "../../../usd/index.ts";
import type { Units } from "../../describer/aspects/context.ts";
import type { SpatialLayout } from "../../describer/aspects/spatial/spatial-layout.ts";
import type { Eye } from "../../describer/aspects/spatial/types.ts";
import type { Describer } from "../../describer/describer.ts";
import type { Narration } from "../../types.ts";
import type { Vocabulary } from "../grammar/vocabulary.ts";
import type { Thing } from "./things.ts";

export type AnswerKey = keyof typeof english;

/** In seconds from the start of the timeline. An instant ends where it starts. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** All that one question is answered from. */
export interface Scene {
  readonly describer: Describer;
  readonly narration: Narration;
  readonly sentences: Sentences<AnswerKey>;
  readonly vocabulary: Vocabulary;
  readonly english: Vocabulary;
  readonly time: TimeCode;
  /** Where the question names a time. */
  readonly moment: Span | undefined;
  /** Where the question names some. */
  readonly units: Units | undefined;
  readonly eye: Eye | undefined;
  readonly selection: Prim | undefined;
  readonly layout: SpatialLayout;
  readonly things: readonly Thing[];
  /** Sentences that the answer must begin with, because it rests on them. */
  readonly notes: Set<string>;
}

/** Ends the answering of a question with the reason why the scene can't tell. */
export class CannotTell extends Error {
  constructor(
    sentence: string,
    readonly things: readonly Thing[] = [],
  ) {
    super(sentence);
  }
}
