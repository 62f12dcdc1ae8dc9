import type { TimeCode } from "./layer-offset.ts";
import type { Dictionary } from "./value.ts";

export interface Tangent {
  /** Zero in a Hermite spline, whose widths follow from its knots. */
  readonly width: number;
  readonly slope: number;
  readonly algorithm?: string;
}

export interface Knot {
  readonly time: TimeCode;
  readonly value: number;
  /** The value approached from before, where the curve jumps. */
  readonly preValue?: number;
  readonly preTangent: Tangent;
  readonly postTangent: Tangent;
  /** Of the segment that starts here. */
  readonly interpolation: "none" | "held" | "linear" | "curve";
  readonly customData?: Dictionary;
}

export interface Extrapolation {
  readonly mode: "none" | "held" | "linear" | "sloped" | "repeat" | "reset" | "oscillate";
  readonly slope?: number;
  /** The time of the knot that bounds a looping mode, if it doesn't loop the whole spline. */
  readonly loopBoundary?: TimeCode;
}

export interface InnerLoop {
  readonly start: TimeCode;
  readonly end: TimeCode;
  readonly loopsBefore: number;
  readonly loopsAfter: number;
  readonly valueOffset: number;
}

/** An attribute's `spline` field. */
export interface Spline {
  readonly curve: "bezier" | "hermite";
  readonly pre: Extrapolation;
  readonly post: Extrapolation;
  readonly loop?: InnerLoop;
  /** In order of time. */
  readonly knots: readonly Knot[];
}

export function valueBefore(knot: Knot): number {
  return knot.preValue ?? knot.value;
}

export function chordSlope(start: Knot, end: Knot): number {
  return (valueBefore(end) - start.value) / (end.time - start.time);
}

// OpenUSD's margins, as fractions of a segment: it tests with the first and shortens by the second.
const TEST_MARGIN = 1e-6;
const SHORTENING_MARGIN = 1e-5;

/** Widths, as fractions of their segment, that would run the curve backwards in time shrink in proportion. */
export function withoutRegression(startWidth: number, endWidth: number): [number, number] {
  const [a, b] = [Math.max(startWidth, 0), Math.max(endWidth, 0)];
  const [paddedA, paddedB] = [a + TEST_MARGIN, b + TEST_MARGIN];
  if ((a <= 1 && b <= 1) || (paddedA + paddedB - 1) ** 2 <= paddedA * paddedB) return [a, b];
  if (a < TEST_MARGIN) return [a, 1 - SHORTENING_MARGIN];
  if (b < TEST_MARGIN) return [1 - SHORTENING_MARGIN, b];
  const excess = a + b - Math.sqrt(a * b);
  return [a / excess - SHORTENING_MARGIN, b / excess - SHORTENING_MARGIN];
}
