import type { OpenScene } from "../../core/state/open-scene.ts";
import { slice } from "../../core/state/state-owner.ts";
import { viewportOf } from "../../core/viewport/viewport-controller.ts";
import { exploringOf } from "./exploring.ts";

/** Longer than the pause between the presses of someone who is still turning the view. */
const REST_MS = 700;

/** Says what is in view: on request, and when the camera has come to rest after the user moved it. */
export const inViewOf = slice((scene: OpenScene) => {
  const { store, commandQueue, viewpoint, say } = exploringOf(scene);
  const camera = viewportOf(scene.viewer).store.getState;
  let cancel: (() => void) | undefined;
  let isOwed = false;

  /** What comes unasked, if `isWanted` still, is only spoken: showing it would resize the viewport. */
  function sayInView(isWanted?: () => boolean): Promise<void> {
    return commandQueue.run(async () => {
      // The worker doesn't know that the rest is hidden.
      const seen = camera().content === "selection" ? null : await scene.queries.inView(viewpoint());
      if (isWanted?.() === false) return;
      forget();
      say(({ text }) => [seen ?? text("exploreIsolated")], !isWanted);
    });
  }

  function forget(): void {
    cancel?.();
    isOwed = false;
  }

  scene.watch(
    () => [camera().cameraMoves, camera().isDragging],
    ([moves, isDragging], [movesBefore]) => {
      cancel?.();
      isOwed ||= moves !== movesBefore;
      if (!isOwed || isDragging) return;
      const isStill = () => isOwed && camera().cameraMoves === moves && !camera().isDragging;
      cancel = scene.after(REST_MS, () => sayInView(isStill));
    },
  );
  // It must not cut off an answer that the user has asked for since.
  scene.watch(() => [store.getState().said], forget);

  return { say: () => sayInView() };
});
