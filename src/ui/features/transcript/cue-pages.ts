import type { Cue } from "../../../narration/index.ts";
import { cueAfter, cueBefore } from "../../../speech/index.ts";

/** Screen readers lose their place in a list that is virtualised, so a long one is paged. */
export const PAGE_SIZE = 100;
const PAGE_KEY_STEP = 10;

export const pageStart = (index: number) => index - (index % PAGE_SIZE);

/** Where each key takes the focus. Keys cross pages by themselves. */
export const LIST_KEYS = new Map<string, (at: { index: number; count: number }) => number>([
  ["ArrowDown", ({ index }) => index + 1],
  ["ArrowUp", ({ index }) => index - 1],
  ["PageDown", ({ index }) => index + PAGE_KEY_STEP],
  ["PageUp", ({ index }) => index - PAGE_KEY_STEP],
  ["Home", () => 0],
  ["End", ({ count }) => count - 1],
]);

/** The first of the cues that started most recently; before any has, the first of all. */
export function cueAtPlayhead(cues: readonly Cue[], seconds: number): Cue | undefined {
  const latest = cueBefore(cues, cueAfter(cues, seconds)?.start ?? Infinity);
  const earlier = latest && cueBefore(cues, latest.start);
  return earlier ? cueAfter(cues, earlier.start) : cues[0];
}
