import type { TimeSamples } from "../sdf/fields.ts";
import { Deferred } from "../sdf/spec.ts";
import type { Opinion } from "../sdf/value.ts";

/** Samples that are each fetched and decoded once, on first use. */
export function lazySamples(
  times: ArrayLike<number>,
  sampleAt: (index: number) => Opinion | Deferred,
): TimeSamples {
  const decoded: Opinion[] = [];
  return {
    times,
    valueAt(index) {
      decoded[index] ??= undeferred(sampleAt(index));
      return decoded[index];
    },
  };
}

export function undeferred<T>(value: T | Deferred): T {
  return value instanceof Deferred ? (value.decode() as T) : value;
}
