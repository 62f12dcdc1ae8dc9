import { memoized } from "../cache/memoized.ts";
import type { Attribute, Prim, TimeCode, Value } from "../usd/index.ts";

/** All that is asked of an attribute that holds words. */
export type TextAttribute = Pick<Attribute, "name" | "timeSamples" | "get">;

/** An attribute with more samples is slow to find again, and is small beside them. */
const FEW_SAMPLES = 16;
const NO_SAMPLES: readonly TimeCode[] = [];

export class StaticText implements TextAttribute {
  constructor(
    readonly name: string,
    private readonly value: Value | undefined,
  ) {}

  get timeSamples(): readonly TimeCode[] {
    return NO_SAMPLES;
  }

  get(): Value | undefined {
    return this.value;
  }
}

class SampledText implements TextAttribute {
  constructor(
    readonly prim: Prim,
    readonly name: string,
    readonly timeSamples: readonly TimeCode[],
    private readonly find: (text: SampledText) => Attribute | undefined,
  ) {}

  get(time?: TimeCode): Value | undefined {
    return this.find(this)?.get(time);
  }
}

/** Copies attributes' text into small objects, because a composed attribute is too large to keep for every prim. */
export function createTextSnapshots(): (attribute: Attribute) => TextAttribute {
  const find = memoized(({ prim, name }: SampledText) => prim.attribute(name), 64);
  return (attribute) => {
    const { prim, name, timeSamples } = attribute;
    if (timeSamples.length > FEW_SAMPLES) return attribute;
    if (timeSamples.length > 0) return new SampledText(prim, name, timeSamples, find);
    const value = attribute.get();
    return !attribute.mightVary && value === attribute.get(0) ? new StaticText(name, value) : attribute;
  };
}
