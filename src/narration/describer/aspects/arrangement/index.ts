import type { Context } from "../context.ts";
import type { ArrangementDescriber } from "./types.ts";

export function arrangementDescriberOf(_context: Context): ArrangementDescriber {
  return { phrase: () => null, sentences: () => [], nameOfPart: () => null };
}
