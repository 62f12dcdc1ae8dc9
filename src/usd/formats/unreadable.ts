import { fileNameOf } from "../assets/asset-path.ts";
import { UsdError } from "../diagnostic.ts";

/** `predicate` finishes a sentence that starts with the file's name. */
export function unreadable(code: string, layer: string, predicate: string): UsdError {
  return new UsdError({ code, layer, message: `${fileNameOf(layer)} ${predicate}` });
}

export function damaged(layer: string, cause: string): UsdError {
  return unreadable("file-damaged", layer, `is damaged or cut short: ${cause}. Download or export it again.`);
}
