import { type Attribute, asNumber, asNumbers, type TimeCode } from "../../usd/index.ts";
import { jitter, scatter } from "../space/scatter.ts";
import { chainsOf, type Period } from "./periods.ts";

/** Baking leaves rounding errors of about this share in values that stay the same. */
const ROUNDING = 1e-6;
const SPLINE_SAMPLES = 500;
/** How many numbers of a long array are compared. */
const MAX_COMPARED = 2000;

/** When an attribute's value really changes. Exporters often key every frame, whether or not it does. */
export interface Changes {
  readonly periods: readonly Period[];
  /** The longest time in which keys went unread. A change that is undone within it may have been missed. */
  readonly unread: number;
}

export interface ChangeOptions {
  /** How many keys may be read, besides those that find where a change starts and ends. */
  readonly maxReads: number;
  /** The largest difference that is no change. */
  readonly tolerance?: number;
  /** The elements of an array that count. */
  readonly elements?: readonly number[];
}

function readerOf(attribute: Attribute, elements: readonly number[] | undefined) {
  return (time: TimeCode): ArrayLike<number> => {
    const value = attribute.get(time);
    const scalar = asNumber(value);
    const numbers = scalar === undefined ? (asNumbers(value) ?? []) : [scalar];
    if (elements) return elements.map((i) => numbers[i] ?? 0);
    return numbers.length > MAX_COMPARED ? [numbers.length, ...scatter(numbers, MAX_COMPARED)] : numbers;
  };
}

function differ(a: ArrayLike<number>, b: ArrayLike<number>, tolerance: number): boolean {
  if (a.length !== b.length) return true;
  for (let i = 0; i < a.length; i++) {
    const value = a[i] ?? 0;
    if (Math.abs(value - (b[i] ?? 0)) > Math.max(tolerance, ROUNDING * Math.abs(value))) return true;
  }
  return false;
}

/** A spline may swing or loop between its knots, so it is also read at irregular times. */
function timesOf(attribute: Attribute, { start, end }: Period): TimeCode[] {
  const keys = attribute.keyTimes.filter((time) => time > start && time < end);
  if (attribute.timeSamples.length > 0) return [start, ...keys, end];
  const spread = Array.from(
    { length: SPLINE_SAMPLES },
    (_, i) => start + ((i + jitter(i)) / SPLINE_SAMPLES) * (end - start),
  );
  return [start, ...[...keys, ...spread].sort((a, b) => a - b), end];
}

export function changesOf(attribute: Attribute, period: Period, options: ChangeOptions): Changes {
  if (!attribute.mightVary) return { periods: [], unread: 0 };
  const { maxReads, tolerance = 1e-9, elements } = options;
  const [times, read] = [timesOf(attribute, period), readerOf(attribute, elements)];
  const timeAt = (key: number) => times[key] ?? period.end;
  const isExact = times.length <= maxReads;
  const probes = [...scatter([...times.keys()].slice(1, -1), maxReads), times.length - 1];

  // Values are compared with the last that differed, so that a slow drift adds up.
  const steps: { from: number; to: number; probe: number }[] = [];
  let [held, from, unread] = [read(period.start), 0, 0];
  for (const [probe, to] of probes.entries()) {
    const value = read(timeAt(to));
    if (differ(held, value, tolerance)) {
      steps.push({ from, to, probe });
      held = value;
    }
    if (to - from > 1) unread = Math.max(unread, timeAt(to) - timeAt(from));
    from = to;
  }

  /** By bisection, the key nearest to `other` that still has the value of `key`. */
  function edge(key: number, other: number): TimeCode {
    const value = Math.abs(other - key) > 1 ? read(timeAt(key)) : [];
    let [same, different] = [key, other];
    while (Math.abs(different - same) > 1) {
      const middle = (same + different) >> 1;
      if (differ(value, read(timeAt(middle)), tolerance)) different = middle;
      else same = middle;
    }
    return timeAt(same);
  }
  // Where keys are skipped, a value that goes to and fro may be the same at a few probes by chance.
  const periods = chainsOf(steps, (a, b) => b.probe - a.probe <= (isExact ? 1 : 3)).flatMap((chain) => {
    const [first, last] = [chain[0], chain.at(-1)];
    return first && last ? { start: edge(first.from, first.to), end: edge(last.to, last.from) } : [];
  });
  return { periods, unread };
}
