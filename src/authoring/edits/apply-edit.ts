import type { Stage } from "../../usd/index.ts";
import { editCues } from "./cue-edits.ts";
import { checkOutsideInstances, primToEdit, uninstance } from "./edit-targets.ts";
import type { Draft, Edit } from "./types.ts";
import { editWords } from "./word-edits.ts";

/**
 * The draft after an edit. `stage` must be showing `draft`, and is not changed: `applyDraft` does that.
 * Throws a `UsdError` that names the cause, and what does work.
 */
export function applyEdit(stage: Stage, draft: Draft, edit: Edit): Draft {
  const prim = primToEdit(stage, "track" in edit ? edit.track.path : edit.path);
  if (edit.kind === "uninstance") return uninstance(draft, prim);
  checkOutsideInstances(prim);
  return edit.kind === "words" ? editWords(draft, prim, edit) : editCues(draft, prim, edit);
}
