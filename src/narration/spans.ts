import type { TimeCode } from "../usd/index.ts";
import { type Source, toText } from "./sources.ts";
import type { Timeline } from "./types.ts";

interface TextSample {
  readonly time: TimeCode;
  /** Undefined where the sample is empty or blocked. */
  readonly text: string | undefined;
}

export interface TextSpan {
  readonly text: string;
  readonly start: TimeCode;
  readonly end: TimeCode;
}

/** Frame-rate scaling leaves rounding errors, which must not push a sample off the end of the timeline. */
export function tidyTime(time: TimeCode): TimeCode {
  return Math.abs(time) < 1e6 ? Math.round(time * 1e9) / 1e9 + 0 : time;
}

/** Text can't be interpolated, so each sample holds until a different one replaces it. */
function toSpans(samples: readonly TextSample[]): TextSpan[] {
  const changes = samples.filter((sample, i) => sample.text !== samples[i - 1]?.text);
  return changes.flatMap(({ time, text }, i) =>
    text === undefined ? [] : { text, start: time, end: changes[i + 1]?.time ?? Number.POSITIVE_INFINITY },
  );
}

/** A span that starts on the last time code would have no length, so it gets a second. */
function clip(span: TextSpan, timeline: Timeline): TextSpan[] {
  const start = Math.max(span.start, tidyTime(timeline.start));
  const last = tidyTime(timeline.end);
  if (start > last || span.end <= start) return [];
  const end = start === last ? last + timeline.timeCodesPerSecond : Math.min(span.end, last);
  return [{ text: span.text, start, end }];
}

/** When each of a source's samples is in force, within the timeline. */
export function spansOf({ attribute }: Source, timeline: Timeline): TextSpan[] {
  const samples = attribute.timeSamples.map((time) => ({
    time: tidyTime(time),
    text: toText(attribute.get(time)),
  }));
  return toSpans(samples).flatMap((span) => clip(span, timeline));
}
