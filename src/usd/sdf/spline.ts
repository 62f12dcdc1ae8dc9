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
