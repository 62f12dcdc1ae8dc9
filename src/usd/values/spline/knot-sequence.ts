import type { TimeCode } from "../../sdf/layer-offset.ts";
import type { InnerLoop, Knot } from "../../sdf/spline.ts";

/** Knots in order of time. An inner loop's echoes are made on demand, since there can be billions. */
export interface KnotSequence {
  readonly length: number;
  knotAt(index: number): Knot | undefined;
}

/** With more, their indices would not be exact, and a search among them would never end. */
const MAX_ECHOES = 2 ** 50;

/** An inner loop counts only if a knot starts it. Its echoes hide the knots that were authored under them. */
export function unrollInnerLoop(knots: readonly Knot[], loop: InnerLoop | undefined): KnotSequence {
  const repeated = loop ? knots.filter(({ time }) => time >= loop.start && time < loop.end) : [];
  const maxLoops = Math.floor(MAX_ECHOES / Math.max(repeated.length, 1));
  const loopsOf = (count = 0) => (count > 0 ? Math.min(count, maxLoops) : 0);
  const [loopsBefore, loopsAfter] = [loopsOf(loop?.loopsBefore), loopsOf(loop?.loopsAfter)];
  if (!loop || repeated[0]?.time !== loop.start || loopsBefore + loopsAfter === 0) {
    return { length: knots.length, knotAt: (index) => knots[index] };
  }
  const period = loop.end - loop.start;
  const before = knots.filter(({ time }) => time < loop.start - loopsBefore * period);
  const after = knots.filter(({ time }) => time > loop.end + loopsAfter * period);
  // One more echo of the first knot closes the last loop.
  const echoes = repeated.length * (loopsBefore + 1 + loopsAfter) + 1;
  return {
    length: before.length + echoes + after.length,
    knotAt(index) {
      const echo = index - before.length;
      if (echo < 0) return before[index];
      if (echo >= echoes) return after[echo - echoes];
      const turns = Math.floor(echo / repeated.length) - loopsBefore;
      const knot = repeated[echo % repeated.length];
      return knot && shifted(knot, turns * period, turns * loop.valueOffset);
    },
  };
}

function shifted(knot: Knot, delay: number, rise: number): Knot {
  const moved = { ...knot, time: knot.time + delay, value: knot.value + rise };
  return knot.preValue === undefined ? moved : { ...moved, preValue: knot.preValue + rise };
}

/** A time at which the curve may jump, and the side from which it is approached. */
export interface Moment {
  readonly time: TimeCode;
  readonly side: "before" | "after";
}

export function countKnotsPassed(knots: KnotSequence, { time, side }: Moment): number {
  let [low, high] = [0, knots.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const knotTime = knots.knotAt(middle)?.time ?? Infinity;
    if (knotTime < time || (knotTime === time && side === "after")) low = middle + 1;
    else high = middle;
  }
  return low;
}
