import type { TimeSamples } from "../sdf/fields.ts";
import { applyOffset, type TimeCode } from "../sdf/layer-offset.ts";
import type { Value } from "../sdf/value.ts";
import { valueType } from "../sdf/value-types.ts";
import type { Animation, Interpolation } from "./animation.ts";
import { interpolate, isInterpolable } from "./interpolate.ts";
import { localize, offsetToStage, type Provenance } from "./localize.ts";

/** The index of the last time that is not after `time`, or 0 if they all are. */
export function indexAtOrBefore(times: ArrayLike<TimeCode>, time: TimeCode): number {
  let [low, high] = [0, times.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((times[middle] ?? Infinity) <= time) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Time samples. They are looked up in stage time, so asking at a sample's time always finds that sample. */
export class SampledAnimation implements Animation {
  readonly times: readonly TimeCode[];

  constructor(
    private readonly samples: TimeSamples,
    private readonly typeName: string,
    private readonly from: Provenance,
  ) {
    const offset = offsetToStage(from);
    this.times = Array.from(samples.times, (time) => applyOffset(offset, time));
  }

  get mightVary(): boolean {
    return this.times.length > 1;
  }

  valueAt(time: TimeCode, interpolation: Interpolation): Value | undefined {
    const index = indexAtOrBefore(this.times, time);
    const [start = time, end] = [this.times[index], this.times[index + 1]];
    const value = this.sample(index);
    if (value === undefined || interpolation === "held" || end === undefined || time <= start) return value;
    const type = valueType(this.typeName);
    if (!type || !isInterpolable(type)) return value;
    const next = this.sample(index + 1);
    return next === undefined ? value : interpolate(value, next, (time - start) / (end - start), type);
  }

  private sample(index: number): Value | undefined {
    const opinion = this.samples.valueAt(index);
    return typeof opinion === "symbol" ? undefined : localize(opinion, this.typeName, this.from);
  }
}
