import { ArrayEdit } from "../sdf/array-edit.ts";
import { applyOffset, type LayerOffset, type TimeCode } from "../sdf/layer-offset.ts";
import type { Spec } from "../sdf/spec.ts";
import type { Opinion, Value } from "../sdf/value.ts";
import { valueType } from "../sdf/value-types.ts";
import type { Interpolation } from "./animation.ts";
import { interpolate, isInterpolable } from "./interpolate.ts";

/** A value with the type that its own layer gives it, which need not be the attribute's. */
export interface Sample {
  readonly value: Value;
  readonly typeName: string;
  /** It edits the weaker array, and `value` holds only its literals. */
  readonly edit?: ArrayEdit;
}

/** What one layer or clip set says over time. A default is one sample with no time. */
export interface Series {
  /** Ascending. */
  readonly times: ArrayLike<TimeCode>;
  /** From those times to the stage's, if they differ. It is applied as they are read, to spare a copy. */
  readonly offset?: LayerOffset | undefined;
  readonly mightVary: boolean;
  /** Undefined for a block. */
  sampleAt(index: number, interpolation: Interpolation): Sample | undefined;
}

/** Samples closer than this are a step, not a slope. */
const MIN_BLEND_INTERVAL = 1e-6;

export function toSample(opinion: Opinion | undefined, spec: Spec): Sample | undefined {
  if (opinion === undefined || typeof opinion === "symbol") return undefined;
  const typeName = spec.get("typeName") ?? "";
  return opinion instanceof ArrayEdit
    ? { value: opinion.literals, typeName, edit: opinion }
    : { value: opinion, typeName };
}

export function timeAt(
  times: ArrayLike<TimeCode>,
  index: number,
  offset?: LayerOffset,
): TimeCode | undefined {
  const time = index < times.length ? times[index] : undefined;
  return offset && time !== undefined ? applyOffset(offset, time) : time;
}

/** The index of the last time that is not after `time`, or 0 if they all are. */
export function indexAtOrBefore(times: ArrayLike<TimeCode>, time: TimeCode, offset?: LayerOffset): number {
  let low = 0;
  let high = times.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((timeAt(times, middle, offset) ?? Infinity) <= time) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The value between two samples. The later one is read only if it matters, and the earlier holds up to a block. */
export function blend(
  earlier: Sample | undefined,
  readLater: () => Sample | undefined,
  { start, end, time }: { start: TimeCode; end: TimeCode; time: TimeCode },
  interpolation: Interpolation,
): Sample | undefined {
  const span = end - start;
  if (!earlier || earlier.edit || interpolation === "held" || time <= start) return earlier;
  if (span < MIN_BLEND_INTERVAL || !Number.isFinite(span)) return earlier;
  const { value, typeName } = earlier;
  const type = valueType(typeName);
  if (!type || !isInterpolable(type)) return earlier;
  const later = readLater();
  const laterType = later && valueType(later.typeName);
  if (!later || later.edit || laterType?.scalar !== type.scalar || laterType.size !== type.size)
    return earlier;
  return { typeName, value: interpolate(value, later.value, (time - start) / span, type) };
}
