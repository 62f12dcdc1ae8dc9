import { fileNameOf } from "../../asset-path.ts";
import { UsdError } from "../../diagnostic.ts";

/** `predicate` finishes a sentence that starts with the file's name. */
export function unreadable(code: string, layer: string, predicate: string): UsdError {
  return new UsdError({ code, layer, message: `${fileNameOf(layer)} ${predicate}` });
}

export function damaged(layer: string, cause: string): UsdError {
  return unreadable("file-damaged", layer, `is damaged or cut short: ${cause}. Download or export it again.`);
}

/** Follows a syntax error at the very end of a text file. */
export const MAY_BE_CUT_SHORT = "The file may be cut short. Download or save it again.";

/** The engine's own refusal of too deep a stack, or too long a string or collection. Firefox has a name of its own. */
export function isExhaustion(error: unknown): boolean {
  return error instanceof RangeError || (error instanceof Error && error.name === "InternalError");
}
