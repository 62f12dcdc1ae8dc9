import type { Cue } from "../../narration/index.ts";
import { SAME_MOMENT } from "../../speech/cue-times.ts";

/** Screen readers lose their place in a list that is virtualised, so a long one is paged. */
export const PAGE_SIZE = 100;
const LEAP = 10;

export const pageStart = (index: number) => index - (index % PAGE_SIZE);

/** Where each key takes the focus. Keys cross pages by themselves. */
export const LIST_KEYS = new Map<string, (at: { index: number; count: number; playhead: number }) => number>([
  ["ArrowDown", ({ index }) => index + 1],
  ["ArrowUp", ({ index }) => index - 1],
  ["PageDown", ({ index }) => index + LEAP],
  ["PageUp", ({ index }) => index - LEAP],
  ["Home", () => 0],
  ["End", ({ count }) => count - 1],
  ["c", ({ playhead }) => playhead],
  ["C", ({ playhead }) => playhead],
]);

/** How many cues, from the first, pass a test that all the later ones fail. */
function countWhile(cues: readonly Cue[], passes: (start: number) => boolean): number {
  let count = 0;
  for (let stride = 2 ** Math.ceil(Math.log2(cues.length)); stride >= 1; stride /= 2) {
    if (passes(cues[count + stride - 1]?.start ?? Infinity)) count += stride;
  }
  return count;
}

/** The first of the cues that started most recently; before any has, the first of all. */
export function playheadIndex(cues: readonly Cue[], seconds: number): number {
  const latest = cues[countWhile(cues, (start) => start <= seconds + SAME_MOMENT) - 1];
  return latest ? countWhile(cues, (start) => start < latest.start) : 0;
}
