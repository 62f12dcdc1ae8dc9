import { type Attribute, asNumber, asNumbers, type TimeCode } from "../../usd/index.ts";
import { jitter, scatter } from "../space/scatter.ts";
import type { Period } from "./periods.ts";

/** The largest rotation between two samples, small enough that its direction is never in doubt. */
const STEP_DEGREES = 30;
const SPREAD = 24;

/** The times at which to sample an animation. */
export interface SampleTimes {
  readonly times: readonly TimeCode[];
  /** Something may have been missed between them, so amounts and directions can't be trusted. */
  readonly isCoarse: boolean;
  /** An authored angle runs one way through more than a full turn. */
  readonly hasFullTurn: boolean;
}

const ascending = (times: Iterable<TimeCode>) => [...new Set(times)].sort((a, b) => a - b);

function anglesAt(rotations: readonly Attribute[], time: TimeCode): number[] {
  return rotations.flatMap((rotation) => {
    const value = rotation.get(time);
    return asNumber(value) ?? Array.from(asNumbers(value) ?? []);
  });
}

/** The keys, and irregular times between them, because a spline may loop with no key. */
export function keySampleTimes(
  attributes: readonly Attribute[],
  { start, end }: Period,
  max: number,
): SampleTimes {
  const keys = ascending(
    attributes.flatMap(({ keyTimes }) => keyTimes.filter((time) => time > start && time < end)),
  );
  const count = Math.min(SPREAD, max);
  const spread = Array.from({ length: count }, (_, i) => start + ((i + jitter(i)) / count) * (end - start));
  const times = ascending([start, end, ...scatter(keys, max), ...spread]);
  return { times, isCoarse: keys.length > max, hasFullTurn: false };
}

/** Also looks in between wherever an angle changes fast: two keys may be many turns apart. */
export function rotationSampleTimes(
  attributes: readonly Attribute[],
  period: Period,
  max: number,
): SampleTimes {
  const { times, isCoarse } = keySampleTimes(attributes, period, max);
  const rotations = attributes.filter(({ name }) => name.startsWith("xformOp:rotate"));
  const angles = times.map((time) => anglesAt(rotations, time));
  const changes = angles
    .slice(1)
    .map((now, i) => now.map((angle, axis) => angle - (angles[i]?.[axis] ?? angle)));
  const needs = changes.map(
    (change) => Math.floor(change.reduce((sum, by) => sum + Math.abs(by), 0) / STEP_DEGREES) || 0,
  );
  const needed = needs.reduce((a, b) => a + b, 0);
  const between = needs.flatMap((need, i) => {
    const [from = 0, to = 0] = [times[i], times[i + 1]];
    const count = Math.ceil(need * Math.min(1, max / needed)) || 0;
    const fraction = (k: number) => (needed > max ? (k + jitter(i + k)) / count : (k + 1) / (count + 1));
    return Array.from({ length: count }, (_, k) => from + fraction(k) * (to - from));
  });
  const hasFullTurn = (angles[0] ?? []).some((_, axis) => {
    const net = Math.abs(changes.reduce((sum, change) => sum + (change[axis] ?? 0), 0));
    return net >= 360 && net >= 0.9 * changes.reduce((sum, change) => sum + Math.abs(change[axis] ?? 0), 0);
  });
  return { times: ascending([...times, ...between]), isCoarse: isCoarse || needed > max, hasFullTurn };
}
