import type { TimeCode } from "../../usd/index.ts";

export interface Period {
  readonly start: TimeCode;
  readonly end: TimeCode;
}

/** In order, with those that are less than `gap` apart made one. */
export function joined(periods: readonly Period[], gap: number): Period[] {
  const result: Period[] = [];
  for (const { start, end } of periods.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && (start <= last.end || start - last.end < gap))
      result[result.length - 1] = { start: last.start, end: Math.max(last.end, end) };
    else result.push({ start, end });
  }
  return result;
}

/** Also joins across the shortest of the longer gaps, until at most `max` are left. */
export function joinedInto(periods: readonly Period[], gap: number, max: number): Period[] {
  const all = joined(periods, gap);
  const gaps = all.slice(1).map(({ start }, i) => start - (all[i]?.end ?? start));
  const widest = gaps.sort((a, b) => b - a)[max - 1];
  return widest === undefined ? all : joined(all, widest * (1 + 1e-9));
}

/** Splits items wherever one doesn't follow on from the one before. */
export function chainsOf<T>(items: readonly T[], follows: (before: T, item: T) => boolean): T[][] {
  const chains: T[][] = [];
  for (const item of items) {
    const chain = chains.at(-1);
    if (chain && follows(chain.at(-1) ?? item, item)) chain.push(item);
    else chains.push([item]);
  }
  return chains;
}
