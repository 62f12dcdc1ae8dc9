import type { TimeCode } from "../../sdf/layer-offset.ts";
import { indexAtOrBefore } from "../samples.ts";

/** One entry of a clip set's `times`. "Stage" time here is that of the layer that anchors the set. */
export interface Knot {
  readonly stage: TimeCode;
  readonly clip: TimeCode;
}

export type Segment = readonly [from: Knot, to: Knot];

/** `UsdTimeCode::SafeStep`: the left side of a jump is sampled this long before it. */
export const SAFE_STEP = Number.EPSILON * 1e6 * 10 * 2;

const UNMAPPED: Segment = [
  { stage: 0, clip: 0 },
  { stage: 1, clip: 1 },
];

/** Carries a time along a segment, from one side of the mapping to the other. Its ends map exactly. */
export function along([a, b]: Segment, time: TimeCode, from: keyof Knot): TimeCode {
  const to = from === "stage" ? "clip" : "stage";
  if (a[from] === b[from] || time === a[from]) return a[to];
  if (time === b[from]) return b[to];
  return ((b[to] - a[to]) / (b[from] - a[from])) * (time - a[from]) + a[to];
}

/** The curve from stage time to clip time: straight between knots, with a jump where two share a time. */
export class TimeMapping {
  private readonly knots: readonly Knot[];
  private readonly stageTimes: readonly TimeCode[];

  constructor(knots: readonly Knot[]) {
    const sorted = knots.toSorted((a, b) => a.stage - b.stage);
    // OpenUSD has no left side for a jump at the very start.
    this.knots = sorted[0]?.stage === sorted[1]?.stage ? sorted.slice(1) : sorted;
    this.stageTimes = this.knots.map(({ stage }) => stage);
  }

  get isIdentity(): boolean {
    return this.knots.length === 0;
  }

  /** Outside the knots, clip time stands still. */
  toClip(time: TimeCode): TimeCode {
    const index = indexAtOrBefore(this.stageTimes, time);
    const [from, to] = [this.knots[index], this.knots[index + 1]];
    if (!from) return time;
    return to && time > from.stage ? along([from, to], time, "stage") : from.clip;
  }

  /** Played backwards, a step in a spline is met from its other side, so the time falls just short of it. */
  toSpline(time: TimeCode): TimeCode {
    const index = indexAtOrBefore(this.stageTimes, time);
    const [from, to] = [this.knots[index], this.knots[index + 1]];
    const clipTime = this.toClip(time);
    const isBackwards = from && to && time >= from.stage && to.clip < from.clip;
    return isBackwards ? clipTime - Number.EPSILON * Math.max(1, Math.abs(clipTime)) : clipTime;
  }

  /** The segment whose rate applies to time-valued values. A knot belongs to the one that ends there. */
  segmentAt(time: TimeCode): Segment {
    const { knots, stageTimes } = this;
    const index = indexAtOrBefore(stageTimes, time);
    const endsHere = stageTimes[index] === time && stageTimes[index - 1] !== time;
    const start = Math.max(0, Math.min(endsHere ? index - 1 : index, knots.length - 2));
    const from = knots[start];
    return from ? [from, knots[start + 1] ?? from] : UNMAPPED;
  }

  /** The segments that touch a span of stage time, and the samples that their knots make in it. */
  within(start: TimeCode, end: TimeCode): { segments: Segment[]; knotTimes: TimeCode[] } {
    const first = Math.max(0, indexAtOrBefore(this.stageTimes, start) - 1);
    const knots = this.knots.slice(first, indexAtOrBefore(this.stageTimes, end + SAFE_STEP) + 2);
    const segments: Segment[] = [];
    const knotTimes: TimeCode[] = [];
    knots.forEach((knot, i) => {
      const next = knots[i + 1];
      const time = next?.stage === knot.stage ? knot.stage - SAFE_STEP : knot.stage;
      if (start <= time && time < end) knotTimes.push(time);
      if (next && next.stage > knot.stage) segments.push([knot, next]);
    });
    return { segments, knotTimes };
  }
}
