import type { TimeCode } from "../usd/index.ts";
import type { AttributeField } from "./attribute-names.ts";

/** Frame-rate scaling leaves rounding errors. */
const TIME_TOLERANCE = 1e-9;

/**
 * Whether a label or description is static text that is written as a sample: it has no default, and only one sample,
 * at or before the start. Blender writes a moving object's translated words that way. `start` is asked for last,
 * because finding it may take a pass over the stage.
 */
export function isLoneSample(
  attribute: { readonly timeSamples: ArrayLike<TimeCode>; get(): unknown },
  field: AttributeField,
  start: () => TimeCode,
): boolean {
  const time = attribute.timeSamples[0];
  if (time === undefined || attribute.timeSamples.length > 1) return false;
  if (field !== "label" && field !== "description") return false;
  return attribute.get() === undefined && time <= start() + TIME_TOLERANCE;
}
