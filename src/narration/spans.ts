import type { TimeCode } from "../usd/index.ts";
import { type Source, toText } from "./sources.ts";
import type { Timeline } from "./types.ts";

export interface TextSpan {
  readonly text: string;
  readonly start: TimeCode;
  readonly end: TimeCode;
}

/** Frame-rate scaling leaves rounding errors, which must not push a sample off the end of the timeline. */
export function tidyTime(time: TimeCode): TimeCode {
  return Math.abs(time) < 1e6 ? Math.round(time * 1e9) / 1e9 + 0 : time;
}

/** When each of a source's samples is in force, within the timeline. */
export function spansOf({ attribute }: Source, timeline: Timeline): TextSpan[] {
  const [first, last] = [tidyTime(timeline.start), tidyTime(timeline.end)];
  const spans: TextSpan[] = [];
  let text: string | undefined;
  let since = first;

  function close(until: TimeCode): void {
    const start = Math.max(since, first);
    if (text === undefined || start > last || until <= start) return;
    // A span that starts on the last time code would have no length, so it gets a second.
    spans.push({
      text,
      start,
      end: start === last ? last + timeline.timeCodesPerSecond : Math.min(until, last),
    });
  }

  // Text can't be interpolated, so each sample holds until a different one replaces it.
  for (const time of attribute.timeSamples) {
    const next = toText(attribute.get(time));
    if (next === text) continue;
    close(tidyTime(time));
    text = next;
    since = tidyTime(time);
  }
  close(Number.POSITIVE_INFINITY);
  return spans;
}
