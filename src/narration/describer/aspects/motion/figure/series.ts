/** A range of frames. Both ends are in it. */
export interface Frames {
  readonly first: number;
  readonly last: number;
}

export const mean = (values: readonly number[]): number =>
  values.reduce((a, b) => a + b, 0) / (values.length || 1);
export const highest = (values: readonly number[]): number =>
  values.reduce((a, b) => Math.max(a, b), -Infinity);
export const lowest = (values: readonly number[]): number =>
  values.reduce((a, b) => Math.min(a, b), Infinity);
export const rangeOf = (values: readonly number[]): number => highest(values) - lowest(values);

export const within = <T>(values: readonly T[], first: number, last: number): T[] =>
  values.slice(Math.max(0, Math.round(first)), Math.max(0, Math.round(last) + 1));

export const overlap = (a: Frames, b: Frames): boolean => a.first < b.last && b.first < a.last;

/** The ranges in which a value stays the same. */
export function runsOf<T>(values: readonly T[]): (Frames & { readonly value: T })[] {
  const runs: { first: number; last: number; value: T }[] = [];
  for (const [i, value] of values.entries()) {
    const run = runs.at(-1);
    if (run && run.value === value) run.last = i;
    else runs.push({ first: i, last: i, value });
  }
  return runs;
}

export const runsWhere = (flags: readonly boolean[]): Frames[] =>
  runsOf(flags).flatMap(({ first, last, value }) => (value ? { first, last } : []));

/** Each move of a value from one extreme to the next, if it is at least `least`, without the lingering at its ends. */
export function swingsOf(
  values: readonly number[],
  least: number,
): (Frames & { readonly from: number; readonly to: number })[] {
  const at = (i: number) => values[i] ?? 0;
  const extremes: number[] = [];
  let [low, high, sign] = [0, 0, 0];
  for (const [i, value] of values.entries()) {
    if (value < at(low)) low = i;
    if (value > at(high)) high = i;
    if (sign <= 0 && value - at(low) >= least) {
      extremes.push(low);
      [sign, high] = [1, i];
    } else if (sign >= 0 && at(high) - value >= least) {
      extremes.push(high);
      [sign, low] = [-1, i];
    }
  }
  if (sign !== 0) extremes.push(sign > 0 ? high : low);
  return extremes.slice(1).map((end, k) => {
    const start = extremes[k] ?? 0;
    const [from, to] = [at(start), at(end)];
    const shares = within(values, start, end).map((value) => (value - from) / (to - from));
    const arrival = shares.findIndex((share) => share >= 0.95);
    const departure = shares.findLastIndex((share, i) => i < arrival && share <= 0.05);
    return { first: start + departure, last: start + arrival, from, to };
  });
}

/** The frame that is reached by stepping from `start`, at most `limit` times, while the next frame passes a test. */
export function extended(
  start: number,
  step: 1 | -1,
  limit: number,
  passes: (next: number, current: number) => boolean,
): number {
  let at = start;
  while (Math.abs(at - start) < limit && passes(at + step, at)) at += step;
  return at;
}
