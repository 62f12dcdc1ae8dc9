import { selectionOf } from "../../core/selection/selection.ts";
import { asSentence } from "../../core/state/announcer.ts";
import type { OpenScene } from "../../core/state/open-scene.ts";
import { slice } from "../../core/state/state-owner.ts";
import type { Viewer } from "../../core/state/viewer.ts";
import { viewportOf } from "../../core/viewport/viewport-controller.ts";
import { exploringOf } from "./exploring.ts";
import { tonesOf } from "./spatial-moves.ts";

/** The least time between two picks under the pointer. Each casts a ray, and may speak. */
const PICK_INTERVAL_MS = 250;

/** Whether the user explores by pointer. It stays on from one scene to the next. */
export const pointingModeOf = slice((viewer: Viewer) => viewer.createStore({ isOn: false }));

/** Speaks what is under a finger or pointer, when that changes. Places go from -1 to 1, with Y up. */
export const pointingOf = slice((scene: OpenScene) => {
  const { commandQueue, viewpoint, say } = exploringOf(scene);
  const viewport = viewportOf(scene.viewer);
  const mode = pointingModeOf(scene.viewer);
  let waiting: readonly [x: number, y: number] | null = null;
  let isBusy = false;
  /** What was last spoken: null for the background. */
  let last: string | null | undefined;

  function pickWaiting(): void {
    isBusy = waiting !== null;
    if (!waiting) return;
    const picked = viewport.pick(...waiting);
    waiting = null;
    commandQueue
      .run(async () => {
        const found = picked && (await scene.queries.objectAt(picked, viewpoint().time));
        if ((found?.key ?? null) === last || !mode.getState().isOn) return;
        last = found?.key ?? null;
        if (found) tonesOf(scene).play(found.path);
        say((messages) => [found ? asSentence(found.name, messages) : messages.text("exploreBackground")]);
      })
      .then(() => scene.after(PICK_INTERVAL_MS, pickWaiting));
  }

  /** The pointer has left the viewport, so whatever it meets next is news. */
  function leave(): void {
    waiting = null;
    last = undefined;
  }

  return {
    leave,

    toggle(): void {
      const isPointing = !mode.getState().isOn;
      leave();
      mode.setState({ isOn: isPointing });
      say(({ text }) => [text(isPointing ? "explorePointingOn" : "explorePointingOff")]);
    },

    moveTo(x: number, y: number): void {
      waiting = [x, y];
      if (!isBusy) pickWaiting();
    },

    select: (x: number, y: number) => selectionOf(scene).pick(viewport.pick(x, y)),
  };
});
