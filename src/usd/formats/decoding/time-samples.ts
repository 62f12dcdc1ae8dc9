import type { TimeSamples } from "../../sdf/fields.ts";
import { Deferred } from "../../sdf/spec.ts";
import { BLOCKED, type Opinion } from "../../sdf/value.ts";

/** Samples that are each decoded once, on first use. `fetch` gives those that `values` lacks. */
export class LazySamples implements TimeSamples {
  constructor(
    readonly times: ArrayLike<number>,
    private readonly values: (Opinion | Deferred)[],
    private readonly fetch?: (index: number) => Opinion,
  ) {}

  valueAt(index: number): Opinion {
    const value = undeferred(this.values[index] ?? this.fetch?.(index) ?? BLOCKED);
    this.values[index] = value;
    return value;
  }
}

export function undeferred<T>(value: T | Deferred): T {
  return value instanceof Deferred ? (value.decode() as T) : value;
}
