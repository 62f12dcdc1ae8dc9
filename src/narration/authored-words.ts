import type { Prim } from "../usd/index.ts";
import type { Narration } from "./types.ts";

/** Whether someone labelled or described the prim for a listener. */
export function hasAuthoredWords(prim: Prim, narration: Narration): boolean {
  return narration.label(prim).source === "accessibility" || narration.staticDescription(prim) !== null;
}
