import { tidyTime } from "../../narration/spans.ts";
import type { Timeline } from "../../narration/types.ts";
import type { TimeCode } from "../../usd/index.ts";
import { type Span, withoutOverlaps } from "./overlaps.ts";

type Clock = Pick<Timeline, "start" | "timeCodesPerSecond">;

/**
 * Equal samples in a row are one cue, so a text that is said again needs an empty sample between the two. It
 * lasts this many seconds, which is too short to change a time in milliseconds.
 */
const REPEAT_GAP = 1e-5;

/**
 * Time samples in stage time. A gap is an empty sample, and so is the wait for a late first cue, because USD
 * holds a first sample before its time too. With no spans, the one empty sample still hides a weaker layer's.
 */
export function toSamples(spans: readonly Span[], timeline: Clock): [TimeCode, string][] {
  const timeCode = (seconds: number) => tidyTime(timeline.start + seconds * timeline.timeCodesPerSecond);
  const track = withoutOverlaps(spans);
  const samples: [TimeCode, string][] = (track[0]?.start ?? 1) > 0 ? [[timeCode(0), ""]] : [];
  for (const [i, { start, end, text }] of track.entries()) {
    samples.push([timeCode(start), text]);
    const next = track[i + 1];
    if (next?.start !== end) samples.push([timeCode(end), ""]);
    else if (next.text === text) samples.push([timeCode(Math.max(end - REPEAT_GAP, (start + end) / 2)), ""]);
  }
  return samples.filter(([time], i) => Number.isFinite(time) && time !== samples[i + 1]?.[0]);
}

/** The spans of an attribute's samples, outside the timeline too. What is not text only ends a span. */
export function fromSamples(samples: readonly (readonly [TimeCode, unknown])[], timeline: Clock): Span[] {
  const seconds = (time: TimeCode) =>
    (tidyTime(time) - tidyTime(timeline.start)) / timeline.timeCodesPerSecond;
  const changes = samples.filter(([, value], i) => i === 0 || value !== samples[i - 1]?.[1]);
  return changes.flatMap(([time, text], i) => {
    if (typeof text !== "string" || text.trim() === "") return [];
    return { start: seconds(time), end: seconds(changes[i + 1]?.[0] ?? Number.POSITIVE_INFINITY), text };
  });
}
