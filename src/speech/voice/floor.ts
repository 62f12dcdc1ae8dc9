import type { Cancel } from "../clock.ts";

/** Who wants each engine. The first is speaking. */
const lines = new WeakMap<SpeechSynthesis, (() => void)[]>();

/**
 * A page has one speech engine, whose `cancel` silences everyone, so its viewers take turns. `speak` is called
 * when the turn comes, which may be at once. The turn, or the wait for it, lasts until `leave` is called.
 */
export function floorOf(synthesis: SpeechSynthesis): { ask(speak: () => void): void; leave: Cancel } {
  const line = lines.get(synthesis) ?? [];
  lines.set(synthesis, line);
  let mine: (() => void) | null = null;

  function leave(): void {
    const place = mine ? line.indexOf(mine) : -1;
    mine = null;
    if (place >= 0) line.splice(place, 1);
    if (place === 0) line[0]?.();
  }

  return {
    leave,
    ask(speak) {
      leave();
      mine = speak;
      if (line.push(speak) === 1) speak();
    },
  };
}
