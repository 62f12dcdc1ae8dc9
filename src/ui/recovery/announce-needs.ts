import type { Announcer } from "../state/announcer.ts";
import { type ViewerStore, watch } from "../state/viewer-store.ts";
import { needsOf, wordNeed } from "./needs.ts";

/** Says what the open scene needs of the user, and again when a texture or a sound adds to that. */
export function announceNeeds(store: ViewerStore, announcer: Announcer): void {
  const told = new Set<string>();

  function tell(): void {
    const { problems, opened, messages } = store.getState();
    const needs = opened ? needsOf(problems, opened.source) : [];
    const fresh = needs.filter((need) => !told.has(JSON.stringify(need)));
    for (const need of fresh) {
      told.add(JSON.stringify(need));
      const { cause, remedy } = wordNeed(need, messages);
      announcer.status(need.kind === "files" ? "files" : undefined, () => [cause, remedy]);
    }
  }

  watch(store, ["opened"], () => told.clear());
  // After the announcement of the load that brought them.
  watch(store, ["problems", "opened"], () => queueMicrotask(tell));
}
