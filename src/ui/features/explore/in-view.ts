import { watch } from "../../core/state/open-scene.ts";
import type { Exploring } from "./exploring.ts";

/** Longer than the pause between the presses of someone who is still turning the view. */
const REST_MS = 700;

/** Says what is in view: on request, and when the camera has come to rest after the user moved it. */
export function createInView({ store, state, picture, clock, turns, moment, say }: Exploring) {
  let cancel: (() => void) | undefined;
  let isOwed = false;

  /** What comes unasked, if `isWanted` still, is only spoken: showing it would resize the picture. */
  function sayInView(isWanted?: () => boolean): Promise<void> {
    return turns.take(async (client) => {
      // The worker doesn't know that the rest is hidden.
      const seen = picture.content.getState() === "selection" ? null : await client.queries.inView(moment());
      if (isWanted?.() === false) return;
      forget();
      say(({ text }) => [seen ?? text("exploreIsolated")], !isWanted);
    });
  }

  function forget(): void {
    cancel?.();
    isOwed = false;
  }

  picture.handling.subscribe((handling, before) => {
    cancel?.();
    isOwed ||= handling.moves !== before.moves;
    if (!isOwed || handling.isHeld) return;
    cancel = clock.after(REST_MS, () => sayInView(() => isOwed && picture.handling.getState() === handling));
  });
  watch(store, ["client"], forget);
  // It must not cut off an answer that the user has asked for since.
  state.subscribe(({ said }, before) => said !== before.said && forget());

  return { sayInView: () => sayInView() };
}
