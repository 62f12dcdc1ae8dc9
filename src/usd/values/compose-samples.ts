import { valueType } from "../sdf/value-types.ts";
import { fillWeaker, refersToWeaker } from "./path-expression.ts";
import type { Sample } from "./samples.ts";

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
): Sample | undefined {
  if (!needsWeaker(samples[0])) return samples[0];
  return samples.reduceRight(
    (weaker, sample) => (sample && needsWeaker(sample) ? over(sample, weaker) : sample),
    fallback,
  );
}

function over({ value, typeName, edit }: Sample, weaker: Sample | undefined): Sample {
  if (edit) return { typeName, value: edit.withLiterals(value).applyTo(weaker?.value) };
  const under = weaker?.typeName === typeName ? weaker.value : undefined;
  return { typeName, value: fillWeaker(String(value), String(under ?? "")) };
}
