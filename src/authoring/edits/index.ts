export { applyEdit } from "./apply-edit.ts";
export { applyDraft, draftLayer, EMPTY_DRAFT } from "./draft-layer.ts";
export { strandedEdits } from "./edit-targets.ts";
export { type Editable, type EditablePurpose, editableWords } from "./editable.ts";
export { ownCues } from "./own-cues.ts";
export { parseDraft } from "./parse-draft.ts";
export type * from "./types.ts";
