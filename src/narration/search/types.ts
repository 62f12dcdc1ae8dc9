import type { Path } from "../../usd/index.ts";
import type { Cue, Priority, Text } from "../types.ts";

export interface SearchRequest {
  readonly text: string;
  /** On the prim or one of its ancestors. */
  readonly tag?: string | undefined;
  readonly priority?: Priority | undefined;
}

export type SearchField =
  "label" | "tag" | "description" | "detail" | "caption" | "cue" | "name" | "generated" | "whole";

export interface Reason {
  readonly field: SearchField;
  /** The sentence that matched. */
  readonly words: Text;
}

export interface Hit {
  readonly id: number;
  readonly path: Path;
  readonly label: Text;
  /** The name of the object that it is a part of, where that matched or other hits have the same label. */
  readonly within: Text | undefined;
  /** Empty where only filters were asked for. */
  readonly reasons: readonly Reason[];
  readonly cue: Cue | undefined;
}

export interface SearchResults {
  /** The best ones, best first. */
  readonly hits: readonly Hit[];
  readonly total: number;
  /** A word was in the scene only in another spelling. */
  readonly isRespelt: boolean;
}

/** The answer to a question that was typed as a search. */
export interface AnswerResults extends Pick<SearchResults, "hits" | "total"> {
  readonly words: Text;
  /** False where it only says that the scene can't tell. */
  readonly isKnown: boolean;
}

/** What is still being added to the index. Authored words come first. */
export type IndexStage = "authored" | "generated" | "complete";
