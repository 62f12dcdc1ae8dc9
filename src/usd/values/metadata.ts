import type { Report } from "../diagnostic.ts";
import { composeListOps, ListOp } from "../sdf/list-op.ts";
import type { Spec } from "../sdf/spec.ts";
import { asDictionary, type Dictionary, type Value } from "../sdf/value.ts";
import { localize, type Provenance } from "./localize.ts";

export interface MetadataOpinion extends Provenance {
  readonly spec: Spec;
}

/** The strongest opinion wins, except that dictionaries merge and list edits build on weaker ones. */
export function resolveMetadata(
  stack: readonly MetadataOpinion[],
  key: string,
  report: Report,
): Value | undefined {
  const values: Value[] = [];
  for (const opinion of stack) {
    const value = fieldOf(opinion.spec, key);
    if (value !== undefined && typeof value !== "symbol") values.push(localize(value, "", opinion, report));
  }
  const [strongest] = values;
  if (strongest instanceof ListOp) {
    return new ListOp({ explicit: composeListOps(values.filter((value) => value instanceof ListOp)) });
  }
  if (!asDictionary(strongest)) return strongest;
  return values.flatMap((value) => asDictionary(value) ?? []).reduce(mergeDictionaries);
}

/** Variant selections merge as a dictionary does, so they are given as one. */
function fieldOf(spec: Spec, key: string): Value | symbol | undefined {
  if (key !== "variantSelection") return spec.get(key) as Value | symbol | undefined;
  const selections = spec.get(key);
  return selections && new Map([...selections].map(([set, value]) => [set, { type: "string", value }]));
}

export function mergeDictionaries(stronger: Dictionary, weaker: Dictionary): Dictionary {
  const merged = new Map(weaker);
  for (const [key, entry] of stronger) {
    const [over, under] = [asDictionary(entry.value), asDictionary(weaker.get(key)?.value)];
    merged.set(key, over && under ? { type: entry.type, value: mergeDictionaries(over, under) } : entry);
  }
  return merged;
}
