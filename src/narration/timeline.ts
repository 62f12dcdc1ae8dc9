import type { Report, Stage, TimeCode } from "../usd/index.ts";
import type { Timeline } from "./types.ts";

/** In seconds, about 32 years. A later time can be neither spoken nor written as a timestamp. */
export const LATEST = 1e9;

function finite(time: TimeCode | undefined): TimeCode | undefined {
  return Number.isFinite(time) ? time : undefined;
}

/** From the first sample or spline knot to the last, of any attribute: motion counts as much as words. */
function spanOfKeys(stage: Stage): { first?: TimeCode; last?: TimeCode } {
  let first = Number.POSITIVE_INFINITY;
  let last = Number.NEGATIVE_INFINITY;
  for (const prim of stage.traverse()) {
    for (const { keyTimes } of prim.animatedAttributes) {
      first = Math.min(first, keyTimes.find(Number.isFinite) ?? first);
      last = Math.max(last, keyTimes.findLast(Number.isFinite) ?? last);
    }
  }
  return { first: finite(first), last: finite(last) };
}

export function timelineOf(stage: Stage, report: Report): Timeline {
  const { timeCodesPerSecond } = stage;
  const start = finite(stage.startTimeCode);
  const end = finite(stage.endTimeCode);
  if (start === undefined || end === undefined) {
    const { first = 0, last } = spanOfKeys(stage);
    const from = start ?? Math.min(first, end ?? first);
    return { start: from, end: end ?? Math.max(from, last ?? from), timeCodesPerSecond };
  }
  if (end < start) {
    report({
      code: "timeline-reversed",
      severity: "warning",
      message: `endTimeCode (${end}) is before startTimeCode (${start}), so they are read the other way round.`,
      layer: stage.identifier,
    });
  }
  return { start: Math.min(start, end), end: Math.max(start, end), timeCodesPerSecond };
}
