import type { Timeline } from "../../../narration/index.ts";
import type { Attribute, TimeCode } from "../../../usd/index.ts";

const STEPS_PER_SECOND = 120;
/** A curve may overshoot between its knots. */
const STEPS_PER_SEGMENT = 4;
const INSTANT_SECONDS = 1e-6;

export const isSpline = (attribute: Attribute) => attribute.timeSamples.length === 0;

function steps(from: TimeCode, to: TimeCode, step: number): TimeCode[] {
  return Array.from({ length: Math.max(0, Math.ceil((to - from) / step)) }, (_, i) => from + i * step);
}

/** Times at which to sample a spline. It may loop for ever past its knots, so one loop and two seconds are covered. */
function splineSampleTimes(
  knots: readonly TimeCode[],
  { start, end, timeCodesPerSecond }: Timeline,
): TimeCode[] {
  const [first = start, last = first] = [knots[0], knots.at(-1)];
  const reach = Math.min(last - first, 600 * timeCodesPerSecond) + 2 * timeCodesPerSecond;
  const beyond = (from: TimeCode, to: TimeCode) =>
    steps(from, Math.min(to, from + reach), timeCodesPerSecond / STEPS_PER_SECOND);
  const between = knots.flatMap((knot, i) => {
    const next = knots[i + 1] ?? knot;
    return next > knot ? steps(knot, next, (next - knot) / STEPS_PER_SEGMENT) : [];
  });
  return [...beyond(start, Math.min(first, end)), ...between, ...beyond(Math.max(last, start), end)];
}

function ownSampleTimes(attribute: Attribute, timeline: Timeline): readonly TimeCode[] {
  const keys = attribute.keyTimes.filter(Number.isFinite);
  const isInterpolated = /^(float|double|half|color)/.test(attribute.typeName);
  if (isInterpolated && !isSpline(attribute)) return keys;
  // A value that is held jumps at its key, and doesn't start to change at the one before.
  const jumps = keys.flatMap((key) => [key - INSTANT_SECONDS * timeline.timeCodesPerSecond, key]);
  return isSpline(attribute) ? [...jumps, ...splineSampleTimes(keys, timeline)] : jumps;
}

/** The times that show every rise and fall within the timeline, with one beyond each end of it. */
export function sampleTimesOf(attributes: readonly Attribute[], timeline: Timeline): TimeCode[] {
  const all = [...new Set(attributes.flatMap((attribute) => ownSampleTimes(attribute, timeline)))];
  return all
    .sort((a, b) => a - b)
    .filter((time, i) => (all[i + 1] ?? time) > timeline.start && (all[i - 1] ?? time) < timeline.end);
}
