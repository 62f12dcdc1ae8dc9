import { useStore } from "zustand";
import type { Diagnostic, Path, TimeCode, VariantSelection } from "../../../../usd/index.ts";
import type { PickedFiles, Progress } from "../../../../worker/protocol/types.ts";
import { useViewer } from "../../../core/state/hooks.ts";
import type { Opening } from "../../../core/state/open-scene.ts";
import { slice } from "../../../core/state/state-owner.ts";
import type { Viewer } from "../../../core/state/viewer.ts";

/** Where in a scene to begin. */
export interface StartingPoint {
  readonly time?: TimeCode | undefined;
  readonly prim?: Path | undefined;
  readonly variants?: readonly VariantSelection[];
}

/** A scene as the user left it. Its edits are among the stored drafts. */
export interface PreviousScene extends Opening {
  readonly start: StartingPoint;
  readonly previous: PreviousScene | null;
}

/** A local scene that was open when the page was left. No page may open it again by itself. */
export interface ClosedFile {
  /** Its path from the folder that was chosen. */
  readonly root: string;
  /** Where its edits are stored, if it had any. */
  readonly draftKey?: string;
}

export interface OpeningState {
  readonly loading: {
    readonly title: string;
    readonly progress: Progress | null;
    readonly isLong: boolean;
  } | null;
  readonly failure: Diagnostic | null;
  /** Set while the user chooses among several files that could be the scene. */
  readonly rootChoice: { readonly files: PickedFiles; readonly roots: readonly string[] } | null;
  /** The scene that an incomplete one has replaced. */
  readonly previous: PreviousScene | null;
  readonly closedFile: ClosedFile | null;
}

export const openingStoreOf = slice((viewer: Viewer) =>
  viewer.createStore<OpeningState>({
    loading: null,
    failure: null,
    rootChoice: null,
    previous: null,
    closedFile: null,
  }),
);

export const useOpeningState = <Value>(select: (state: OpeningState) => Value) =>
  useStore(openingStoreOf(useViewer()), select);
