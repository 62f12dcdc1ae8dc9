import { asSentence } from "../../core/state/announcer.ts";
import { watch } from "../../core/state/open-scene.ts";
import type { Exploring } from "./exploring.ts";
import type { Sound } from "./tones.ts";

/** The least time between two looks under the pointer. Each casts a ray, and may speak. */
const LOOK_MS = 250;

/** Speaks what is under a finger or pointer, when that changes. Places go from -1 to 1, with Y up. */
export function createPointing(exploring: Exploring, sound: Sound) {
  const { store, state, picture, tree, clock, turns, moment, say } = exploring;
  let waiting: readonly [x: number, y: number] | null = null;
  let isBusy = false;
  /** What was last spoken: null for the background. */
  let last: string | null | undefined;

  function look(): void {
    isBusy = waiting !== null;
    if (!waiting) return;
    const picked = picture.pick(...waiting);
    waiting = null;
    turns
      .take(async (client) => {
        const found = picked && (await client.queries.objectAt(picked, moment().time));
        if ((found?.key ?? null) === last || !state.getState().isPointing) return;
        last = found?.key ?? null;
        if (found) sound(found.path);
        say((messages) => [found ? asSentence(found.name, messages) : messages.text("exploreBackground")]);
      })
      .then(() => clock.after(LOOK_MS, look));
  }

  /** The pointer has left the picture, so whatever it meets next is news. */
  function leave(): void {
    waiting = null;
    last = undefined;
  }

  watch(store, ["client"], () => {
    leave();
    // A closed worker never answers.
    isBusy = false;
  });

  return {
    leave,

    toggle(): void {
      const isPointing = !state.getState().isPointing;
      leave();
      state.setState({ isPointing });
      say(({ text }) => [text(isPointing ? "explorePointingOn" : "explorePointingOff")]);
    },

    moveTo(x: number, y: number): void {
      waiting = [x, y];
      if (!isBusy) look();
    },

    select: (x: number, y: number) => tree.pick(picture.pick(x, y)),
  };
}
