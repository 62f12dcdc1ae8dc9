import type { TimeCode } from "../../../usd/index.ts";

/** Linear, where 1 is white. A light's may be far more. */
export type Rgb = readonly [number, number, number];

/** One rise or fall. Two in a row make a flash. */
export interface Change {
  readonly from: TimeCode;
  readonly to: TimeCode;
}

export interface Burst {
  readonly time: TimeCode;
  /** The most flashes in any one second. A change with no partner counts as half. */
  readonly perSecond: number;
}

interface Measure {
  level(colour: Rgb): number;
  /** Whether going from one colour to the other, in either direction, is large enough to count. */
  counts(low: Rgb, high: Rgb): boolean;
}

const luminance = ([r, g, b]: Rgb) => 0.2126 * r + 0.7152 * g + 0.0722 * b;
const redness = ([r, g, b]: Rgb) => Math.max(0, r - g - b);
const isSaturatedRed = ([r, g, b]: Rgb) => r > 0 && r >= 0.8 * (r + g + b);

/** WCAG's general and red thresholds. The exposure is unknown, so what is brighter than white is taken as white. */
export const MEASURES: readonly Measure[] = [
  {
    level: luminance,
    counts(low, high) {
      const [darker, brighter] = [luminance(low), luminance(high)];
      const white = Math.max(1, brighter);
      return brighter - darker >= 0.1 * white && darker < 0.8 * white;
    },
  },
  {
    level: redness,
    counts: (low, high) =>
      (isSaturatedRed(low) || isSaturatedRed(high)) &&
      redness(high) - redness(low) > (20 / 320) * Math.max(1, high[0]),
  },
];

/** A peak or a valley, from when it is reached until it is left. */
interface Turn {
  readonly colour: Rgb;
  readonly reached: TimeCode;
  left: TimeCode;
}

/** The rises and falls, which alternate. A wobble too small to count doesn't split one in two. */
export function changesOf(
  samples: readonly (readonly [TimeCode, Rgb])[],
  { level, counts }: Measure,
): Change[] {
  const turns: Turn[] = [];
  let low: Turn | undefined;
  let high: Turn | undefined;
  let heading: "up" | "down" | undefined;
  for (const [time, colour] of samples) {
    const here = { colour, reached: time, left: time };
    if (!low || level(colour) < level(low.colour)) low = here;
    else if (level(colour) === level(low.colour)) low.left = time;
    if (!high || level(colour) > level(high.colour)) high = here;
    else if (level(colour) === level(high.colour)) high.left = time;

    if (heading !== "up" && counts(low.colour, colour)) {
      turns.push({ ...low });
      [heading, high] = ["up", here];
    } else if (heading !== "down" && counts(colour, high.colour)) {
      turns.push({ ...high });
      [heading, low] = ["down", here];
    }
  }
  const last = heading === "up" ? high : low;
  return turns.map(({ left }, i) => ({ from: left, to: (turns[i + 1] ?? last)?.reached ?? left }));
}

/** Three flashes. */
export const MAX_CHANGES = 6;
/** Just under a second, so that rounded times don't turn three flashes a second into more. */
const WINDOW_SECONDS = 0.99;

/** Where more than three flashes first fall within one second. */
export function burstOf(changes: readonly Change[], timeCodesPerSecond: number): Burst | undefined {
  const window = WINDOW_SECONDS * timeCodesPerSecond;
  let [first, most] = [0, 0];
  let time: TimeCode | undefined;
  for (const [last, { from, to }] of changes.entries()) {
    const isOver = (change = { from, to }) => Math.max(from - change.from, to - change.to) >= window;
    while (first < last && isOver(changes[first])) first++;
    most = Math.max(most, last - first + 1);
    if (most > MAX_CHANGES) time ??= changes[first]?.from;
  }
  return time === undefined ? undefined : { time, perSecond: most / 2 };
}
