import { type Changes, joinedInto, type Period } from "../../../../scene/index.ts";

/** How much work a stage gets, and the least and most for one of the things that share it. */
const BUDGETS = {
  /** Keys of transforms that are read to find what changes. */
  keys: { stage: 1_500_000, least: 8, most: 200_000 },
  /** Times at which a moving object's transform is worked out. */
  samples: { stage: 80_000, least: 12, most: 10_000 },
  /** Numbers that are decoded to find when points change. */
  numbers: { stage: 12_000_000, least: 0, most: 6_000_000 },
  /** Joints that are posed. */
  joints: { stage: 1_500_000, least: 1000, most: 750_000 },
};

/** Shares are equal, so that an object's words don't depend on what was asked before. */
export function shareOf(budget: keyof typeof BUDGETS, sharers: number): number {
  const { stage, least, most } = BUDGETS[budget];
  return Math.max(least, Math.min(most, Math.floor(stage / Math.max(1, sharers))));
}

const MAX_PERIODS = 100;

/** The periods in which anything changes. Each gets some samples, so their number is bounded. */
export const periodsOf = (
  changes: readonly (Changes | undefined)[],
  gap: number,
  max = MAX_PERIODS,
): Period[] =>
  joinedInto(
    changes.flatMap((each) => each?.periods ?? []),
    gap,
    Math.max(1, Math.min(MAX_PERIODS, Math.floor(max))),
  );

/** A period's share of some samples, by its length. */
export function samplesFor(period: Period, all: readonly Period[], samples: number, least: number): number {
  const total = all.reduce((sum, { start, end }) => sum + end - start, 0);
  return Math.max(least, Math.floor((samples * (period.end - period.start)) / total) || 0);
}
