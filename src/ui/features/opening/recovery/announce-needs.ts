import { isIncomplete } from "../../../../worker/client.ts";
import type { Announcer } from "../../../core/state/announcer.ts";
import { type ViewerStore, watch } from "../../../core/state/open-scene.ts";
import { needsOf, wordNeed } from "./needs.ts";

/** Says what the open scene needs of the user, and again when a texture or a sound adds to that. */
export function announceNeeds(store: ViewerStore, announcer: Announcer): void {
  const told = new Set<string>();

  function takeUntold() {
    const { problems, opened } = store.getState();
    const needs = opened ? needsOf(problems, opened.source) : [];
    const untold = needs.filter((need) => !told.has(JSON.stringify(need)));
    for (const need of untold) told.add(JSON.stringify(need));
    return untold;
  }

  function tell(): void {
    for (const need of takeUntold()) {
      const { cause, remedy } = wordNeed(need, store.getState().messages);
      const topic = need.kind === "files" || need.kind === "download" ? need.kind : undefined;
      announcer.status(topic, () => [cause, remedy]);
    }
  }

  watch(store, ["opened"], ({ problems }) => {
    told.clear();
    // The introduction of an incomplete scene starts with them.
    if (isIncomplete(problems)) takeUntold();
  });
  // After the announcement of the load that brought them.
  watch(store, ["problems", "opened"], () => queueMicrotask(tell));
}
