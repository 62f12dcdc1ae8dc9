import type { Diagnostic } from "../../../usd/index.ts";
import type { Messages } from "../messages/messages.ts";
import { limitSentence } from "./limit-wording.ts";
import { fileName } from "./problem-list.ts";

/**
 * These share their codes with other causes, or lose them inside a warning, so the engine's words tell them
 * apart. A test holds each pattern to the engine.
 */
const CAUSES = [
  [/ is a Git LFS pointer/, "causeLfsPointer"],
  [/ is a web page, not a 3D file/, "causeWebPage"],
  [/ is an? (\w+) model, which can't be read/, "causeOtherModel"],
  [/ requires the glTF extensions? (.+), which/, "causeExtension"],
  [/ was not found \(HTTP (\d+)\)/, "causeNotOnServer"],
  [/ is empty\./, "problemFileEmpty"],
  [/ is damaged or cut short/, "problemFileDamaged"],
  [/ does not allow cross-origin requests/, "problemCrossOrigin"],
] as const;

/** Why a file could not be loaded, where that is more exact than the problem's code. It names the file. */
export function causeOf(problem: Diagnostic, messages: Messages): string | undefined {
  const { message, asset, layer, limit, origin } = problem;
  const file = fileName(asset ?? layer ?? "");
  if (!file) return undefined;
  if (limit) return limitSentence(file, limit, messages);
  if (origin) return messages.text("causeOrigin", { file, origin });
  for (const [pattern, key] of CAUSES) {
    const found = pattern.exec(message);
    if (found) return messages.text(key, { file, detail: found[1] ?? "" });
  }
  return undefined;
}
