import { tidyTime } from "../../narration/spans.ts";
import { UsdError } from "../../usd/index.ts";
import { type Span, withoutOverlaps } from "./overlaps.ts";

/** A cue is found by a start that may have been rounded to milliseconds. */
const ROUNDING = 0.0005;

function checked({ start, end, text }: Span): Span {
  const refusal = (message: string) => new UsdError({ code: "cue-invalid", message });
  if (text.trim() === "") throw refusal("A cue needs some text. To leave a gap, delete the cue.");
  if (!Number.isFinite(start) || start < 0) throw refusal("A cue must start at 0 seconds or later.");
  if (!(end - start >= ROUNDING)) throw refusal("A cue must end at least a millisecond after it starts.");
  return { start, end, text };
}

/** Adds cues to a track. Where they overlap, the texts are joined; the same cue twice is kept once. */
export function mergeSpans(spans: readonly Span[], added: readonly Span[]): Span[] {
  return withoutOverlaps([...spans, ...withoutOverlaps(added.map(checked))]);
}

export function addSpan(spans: readonly Span[], span: Span): Span[] {
  return mergeSpans(spans, [span]);
}

/** A cue that runs into the timeline from before it is known by a start of 0. */
export const shownStart = ({ start, end }: Span) => (end > 0 ? Math.max(start, 0) : start);

/** A last sample holds for ever, but its cue is shown as ending with the timeline, or as lasting a second. */
export function shownEnd({ start, end }: Span, timelineLength: number): number {
  if (Number.isFinite(end)) return end;
  return tidyTime(start) < tidyTime(timelineLength) ? timelineLength : start + 1;
}

/** Removes the cue that is shown as starting at `at`. */
export function deleteSpan(spans: readonly Span[], at: number): Span[] {
  const distance = (span: Span) => Math.abs(shownStart(span) - at);
  const [found] = spans
    .filter((span) => distance(span) <= ROUNDING)
    .sort((a, b) => distance(a) - distance(b));
  if (found) return spans.filter((span) => span !== found);
  throw new UsdError({ code: "cue-missing", message: `No cue of this track starts at ${at} seconds.` });
}

export function changeSpan(spans: readonly Span[], at: number, span: Span): Span[] {
  return addSpan(deleteSpan(spans, at), span);
}
