import type { PropertyOpinion } from "../composition/property-stack.ts";
import { ANIMATION_BLOCKED, BLOCKED, type Value } from "../sdf/value.ts";
import type { Animation } from "./animation.ts";
import { localize } from "./localize.ts";
import { SampledAnimation } from "./sampled-animation.ts";

/** The strongest default, unless it is a block. */
export function resolveDefault(stack: readonly PropertyOpinion[], typeName: string): Value | undefined {
  for (const opinion of stack) {
    const value = opinion.spec.get("default");
    if (value === BLOCKED) return undefined;
    if (value !== undefined && value !== ANIMATION_BLOCKED) return localize(value, typeName, opinion);
  }
  return undefined;
}

/** Animation beats a default in its own layer, but a stronger layer's default hides it. */
export function resolveAnimation(stack: readonly PropertyOpinion[], typeName: string): Animation | undefined {
  for (const opinion of stack) {
    const samples = opinion.spec.get("timeSamples");
    if (samples?.times.length) return new SampledAnimation(samples, typeName, opinion);
    if (opinion.spec.has("default")) return undefined;
  }
  return undefined;
}
