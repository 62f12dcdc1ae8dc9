import { isIncomplete } from "../../../../worker/client.ts";
import type { OpenScene } from "../../../core/state/open-scene.ts";
import { needsOf, wordNeed } from "./needs.ts";

/** Says what the open scene needs of the user, and again when a texture or a sound adds to that. */
export function announceNeeds(scene: OpenScene): void {
  const { viewer } = scene;
  const told = new Set<string>();

  function takeUntold() {
    const { problems, opened } = scene.state;
    const needs = needsOf(problems, opened.source);
    const untold = needs.filter((need) => !told.has(JSON.stringify(need)));
    for (const need of untold) told.add(JSON.stringify(need));
    return untold;
  }

  function tell(): void {
    for (const need of takeUntold()) {
      const { cause, remedy } = wordNeed(need, viewer.state.messages);
      const topic = need.kind === "files" || need.kind === "download" ? need.kind : undefined;
      viewer.announcer.status(topic, () => [cause, remedy]);
    }
  }

  function onOpened(): void {
    told.clear();
    // The introduction of an incomplete scene starts with them.
    if (isIncomplete(scene.state.problems)) takeUntold();
  }

  // After the announcement of the load that brought them.
  const tellSoon = () => queueMicrotask(tell);
  scene.watch(() => [scene.state.opened], onOpened);
  scene.watch(() => [scene.state.problems], tellSoon);
  onOpened();
  tellSoon();
}
