import type { Context } from "../context.ts";
import type { ShapeDescriber } from "./types.ts";

export function shapeDescriberOf(_context: Context): ShapeDescriber {
  return { phrase: async () => null, sentences: async () => [], isFigure: async () => false };
}
