import type { Timeline } from "../../narration/types.ts";
import { durationOf, toSeconds } from "../timing/time-codes.ts";

/** When a sound plays, in time codes. Null stands for that end of the timeline. */
export interface Timing {
  readonly start: number | null;
  readonly end: number | null;
  readonly loops: boolean;
  readonly mediaOffset: number;
}

/** What is left to play of a sound, in seconds at normal speed. */
export interface Run {
  readonly delay: number;
  /** Where in the file to begin. A loop goes round to the file's very start. */
  readonly offset: number;
  readonly duration: number;
  readonly loops: boolean;
}

/** What to play of a file `length` seconds long, when playback goes on from `now` seconds into the timeline. */
export function runFrom(now: number, sound: Timing, length: number, timeline: Timeline): Run | null {
  const { loops, mediaOffset } = sound;
  const start = toSeconds(timeline, sound.start ?? timeline.start);
  const end = Math.min(
    toSeconds(timeline, sound.end ?? timeline.end),
    durationOf(timeline),
    loops ? Infinity : start + length - mediaOffset,
  );
  const from = Math.max(now, start);
  if (from >= end || length <= 0) return null;
  // An offset beyond the file's end leaves nothing of the first time through.
  const offset = (Math.min(mediaOffset, length) + from - start) % length;
  return { delay: from - now, offset, duration: end - from, loops };
}
