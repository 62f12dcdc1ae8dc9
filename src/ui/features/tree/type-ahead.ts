import { hasCommandModifier } from "../../core/commands/keys.ts";
import { liveLabels } from "../../core/selection/live-labels.ts";
import { selectionOf } from "../../core/selection/selection.ts";
import type { OpenScene } from "../../core/state/open-scene.ts";
import { slice } from "../../core/state/state-owner.ts";

/** After a pause this long, a letter starts a new search. */
const TYPING_PAUSE_MS = 1000;

/** They come before a letter, so they don't end a search. */
const PREFIX_KEYS = new Set(["Shift", "AltGraph", "CapsLock", "Dead"]);

/** Goes to the next row whose label starts with what is typed. */
export const typeAheadOf = slice((scene: OpenScene) => {
  let last = { typed: "", at: -Infinity };
  return {
    /** True if the key was part of a label. */
    press(event: KeyboardEvent): boolean {
      const { key } = event;
      if (hasCommandModifier(event) || PREFIX_KEYS.has(key)) return false;
      const soFar = scene.clock.now() - last.at < TYPING_PAUSE_MS ? last.typed : "";
      if ([...key].length !== 1 || key === "*" || (key === " " && !soFar)) {
        last = { typed: "", at: -Infinity };
        return false;
      }
      const typed = soFar + key;
      last = { typed, at: scene.clock.now() };
      event.preventDefault();
      selectionOf(scene).step(async ({ path: from }, { view }) => ({
        to: await scene.queries.findRow({ typed, from, view, labels: liveLabels(scene.activeCues) }),
      }));
      return true;
    },
  };
});
