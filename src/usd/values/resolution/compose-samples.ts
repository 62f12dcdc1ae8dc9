import { checkLimit, type Limits } from "../../limits.ts";
import type { ArrayEdit } from "../../sdf/array-edit.ts";
import type { Value } from "../../sdf/value.ts";
import { valueType } from "../../sdf/value-types.ts";
import { fillWeaker, refersToWeaker } from "../path-expression.ts";
import type { Sample } from "../samples.ts";

/** The limits on a composed value, and the file that passing one is blamed on. */
export interface ValueLimits {
  readonly limits: Limits;
  readonly file: string;
}

/** Only these types have values that edit a weaker one rather than replace it. */
export function mayNeedWeaker(typeName: string): boolean {
  return typeName === "pathExpression" || (valueType(typeName)?.isArray ?? false);
}

export function needsWeaker(sample: Sample | undefined): boolean {
  if (!sample) return false;
  const { value, typeName, edit } = sample;
  if (edit) return true;
  return typeName === "pathExpression" && typeof value === "string" && refersToWeaker(value);
}

/** Applies each sample to the next weaker, down to the fallback. Edits with nothing under them edit an empty value. */
export function composeSamples(
  samples: readonly (Sample | undefined)[],
  fallback: Sample | undefined,
  { limits, file }: ValueLimits,
): Sample | undefined {
  if (!needsWeaker(samples[0])) return samples[0];
  // Each edit makes a new array, so their lengths count together.
  let elements = 0;
  return samples.reduceRight((weaker, sample) => {
    if (!sample || !needsWeaker(sample)) return sample;
    if (sample.edit) elements += longestDuring(sample.edit, weaker?.value);
    checkLimit("arrayLength", elements, limits, file);
    return over(sample, weaker);
  }, fallback);
}

/** The most elements that the array can have while it is edited. */
function longestDuring({ steps, type }: ArrayEdit, weaker: Value | undefined): number {
  let length = typeof weaker === "object" && "length" in weaker ? weaker.length / type.size : 0;
  for (const step of steps) {
    if (step.op === "insert") length++;
    else if (step.op === "resize" || step.op === "minsize") length = Math.max(length, step.size);
  }
  return length;
}

function over({ value, typeName, edit }: Sample, weaker: Sample | undefined): Sample {
  if (edit) return { typeName, value: edit.withLiterals(value).applyTo(weaker?.value) };
  const under = weaker?.typeName === typeName ? weaker.value : undefined;
  return { typeName, value: fillWeaker(String(value), String(under ?? "")) };
}
