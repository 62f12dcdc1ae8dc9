import type { Text } from "../../../../narration/index.ts";
import { isIncomplete } from "../../../../worker/client.ts";
import type { Messages } from "../../../core/messages/messages.ts";
import { fileName } from "../../../core/problems/problem-list.ts";
import { asSentence, type Compose } from "../../../core/state/announcer.ts";
import type { OpenScene } from "../../../core/state/open-scene.ts";
import { slice } from "../../../core/state/state-owner.ts";
import { isDrawingLargeScene } from "../../../core/viewport/viewport-controller.ts";
import { needsOf, wordNeed } from "../recovery/needs.ts";
import { type ClosedFile, openingStoreOf } from "./opening-state.ts";

interface Occasion {
  /** The prim that a link named, and that the scene lacks. */
  readonly unknownPrim?: string | undefined;
  readonly isReopened?: boolean;
}

/** What is said of a scene that has loaded. What it lacks comes first, because the rest may mislead without it. */
export function introduction({ state, viewer }: OpenScene, { unknownPrim, isReopened }: Occasion): Compose {
  const { problems, opened } = state;
  const { words, drawsNothing, animations } = state.overview;
  const { previous, closedFile } = openingStoreOf(viewer).getState();
  const incomplete = isReopened ? "incompleteAgain" : "incomplete";
  return (messages) => {
    const { text } = messages;
    const needs = isIncomplete(problems) ? needsOf(problems, opened.source) : null;
    return [
      !isReopened && closedFile && wordClosedFile(closedFile, messages),
      text(needs ? incomplete : "loaded"),
      ...(needs ?? [])
        .map((need) => wordNeed(need, messages))
        .flatMap(({ cause, remedy }) => [cause, remedy]),
      previous && text("previousHint"),
      needs && text(drawsNothing ? "nothingToShow" : "loadedInPart"),
      asSentence(words.label, messages),
      words.description,
      animations && text("animationsFound", { count: animations.names.length }),
      unknownPrim !== undefined && text("noSuchPrim", { path: unknownPrim }),
      problems.length > 0 && text("problemsFound", { count: problems.length }),
    ];
  };
}

export const wordClosedFile = ({ root, draftKey }: ClosedFile, { text }: Messages) =>
  text(draftKey ? "closedFileEdited" : "closedFile", { name: fileName(root) });

/** Ends the introduction of a scene that has no authored description. The tree never waits for it. */
export const generatedOverviewOf = slice((scene: OpenScene) => {
  const store = scene.createStore<{ words: Text | null }>({ words: null });
  let isSaid = false;
  scene.query({
    key: () => scene.wordingKey,
    waits: () => isDrawingLargeScene(scene),
    fetch: () => (scene.state.overview.words.description ? null : scene.queries.generatedOverview()),
    onAnswer(words) {
      store.setState({ words });
      // A new variant or unit doesn't bring it again.
      if (words && !isSaid) scene.viewer.announcer.generated("overview", words);
      isSaid = true;
    },
  });
  return {
    store,
    sayAgain(): void {
      isSaid = false;
    },
  };
});

/** A scene that may have gained objects is introduced again. */
export function announceReopened(scene: OpenScene, isChanged: boolean): void {
  const { announcer } = scene.viewer;
  const count = scene.state.problems.length;
  if (isChanged) {
    generatedOverviewOf(scene).sayAgain();
    announcer.status("loading", introduction(scene, { isReopened: true }));
  } else
    announcer.status("loading", ({ text }) => [
      text("reopened"),
      count > 0 && text("problemsFound", { count }),
    ]);
}
