import type { Draft } from "../../../../authoring/edits/types.ts";
import type { Compose } from "../../../core/state/announcer.ts";

/** The draft on the far side of an edit, and the words that confirmed that edit. */
export interface Step {
  readonly draft: Draft;
  readonly summary: Compose;
}

/** The nearest step of each list is its last. */
export type History = Readonly<Record<"undo" | "redo", readonly Step[]>>;

/** How each scene starts. */
export const NO_EDITS: { draft: Draft; history: History; editLang: null; sourceLang: null } = {
  draft: { prims: [] },
  history: { undo: [], redo: [] },
  editLang: null,
  sourceLang: null,
};

const MOST_STEPS = 500;

export const withStep = ({ undo }: History, step: Step): History => ({
  undo: [...undo, step].slice(-MOST_STEPS),
  redo: [],
});

/** After an undo or a redo: `step` leads back to the draft that was left. */
export const travelled = ({ undo, redo }: History, way: keyof History, step: Step): History =>
  way === "undo"
    ? { undo: undo.slice(0, -1), redo: [...redo, step] }
    : { undo: [...undo, step], redo: redo.slice(0, -1) };
