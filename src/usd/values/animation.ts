import type { TimeCode } from "../sdf/layer-offset.ts";
import type { Value } from "../sdf/value.ts";

export type Interpolation = "linear" | "held";

/** Where an attribute's value comes from when it depends on time. Times are the stage's. */
export interface Animation {
  readonly times: readonly TimeCode[];
  /** Where it is keyed, ascending: at its samples, or at the knots of a spline, which has no samples. */
  readonly keyTimes: readonly TimeCode[];
  readonly mightVary: boolean;
  /** Undefined where it is blocked. */
  valueAt(time: TimeCode, interpolation: Interpolation): Value | undefined;
}
