import { isIncomplete } from "../../../../worker/client.ts";
import type { Overview } from "../../../../worker/protocol/types.ts";
import { asSentence, type Compose } from "../../../core/state/announcer.ts";
import type { ViewerState } from "../../../core/state/open-scene.ts";
import { needsOf, wordNeed } from "../recovery/needs.ts";
import { wordClosedFile } from "./reload.ts";

/** What is said of a scene that has loaded. What it lacks comes first, because the rest may mislead without it. */
export function introduction(
  { words }: Overview,
  { problems, opened, previous, closedFile }: ViewerState,
  unknownPrim?: string,
): Compose {
  return (messages) => {
    const { text } = messages;
    const needs = opened && isIncomplete(problems) ? needsOf(problems, opened.source) : null;
    return [
      closedFile && wordClosedFile(closedFile, messages),
      text(needs ? "incomplete" : "loaded"),
      ...(needs ?? [])
        .map((need) => wordNeed(need, messages))
        .flatMap(({ cause, remedy }) => [cause, remedy]),
      previous && text("previousHint"),
      needs && text("loadedInPart"),
      asSentence(words.label, messages),
      words.description,
      unknownPrim !== undefined && text("noSuchPrim", { path: unknownPrim }),
      problems.length > 0 && text("problemsFound", { count: problems.length }),
    ];
  };
}
