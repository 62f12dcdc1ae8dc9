import { composeListOps, ListOp, type PrimSpec } from "../../usd/index.ts";

/** Gives a spec, in place, the opinions that a layer of edits over it would. */
export function mergeEdits(target: PrimSpec, edits: PrimSpec): void {
  if (edits.has("instanceable")) target.set("instanceable", edits.get("instanceable"));
  const schemas = edits.get("apiSchemas");
  if (schemas) {
    const earlier = target.get("apiSchemas")?.edits ?? {};
    const edit = earlier.explicit ? "explicit" : "prepended";
    const names = composeListOps([schemas, new ListOp({ explicit: earlier[edit] ?? [] })]);
    target.set("apiSchemas", new ListOp({ ...earlier, [edit]: names }));
  }
  for (const [name, edited] of edits.properties) {
    const property = target.ensureProperty(name, edited.kind);
    // A stronger default hides weaker samples.
    if (edited.has("default")) property.set("timeSamples", undefined);
    for (const field of edited.fieldNames()) property.set(field, edited.get(field));
  }
  for (const [name, child] of edits.children) mergeEdits(target.ensureChild(name), child);
}
