import type { Timeline } from "../../narration/types.ts";

/** More than arithmetic loses, and far less than any step that an author means. */
const ROUNDING_ERROR = 1e-7;

export function toSeconds({ start, timeCodesPerSecond }: Timeline, time: number): number {
  return (time - start) / timeCodesPerSecond;
}

/** A cue on a whole time code gives exactly that code, or its sample would not be in force there yet. */
export function toTimeCode({ start, timeCodesPerSecond }: Timeline, seconds: number): number {
  const time = start + seconds * timeCodesPerSecond;
  return Math.abs(time - Math.round(time)) < ROUNDING_ERROR ? Math.round(time) : time;
}

export function durationOf(timeline: Timeline): number {
  return Math.max(0, toSeconds(timeline, timeline.end));
}

export function clampTime({ start, end }: Timeline, time: number): number {
  return Number.isNaN(time) ? start : Math.max(start, Math.min(end, time));
}
