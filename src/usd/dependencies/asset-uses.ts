import { UsdError } from "../diagnostic.ts";
import { LazySamples } from "../formats/decoding/time-samples.ts";
import { ArrayEdit } from "../sdf/array-edit.ts";
import type { Layer } from "../sdf/layer.ts";
import { ListOp } from "../sdf/list-op.ts";
import type { PrimSpec, Spec } from "../sdf/spec.ts";
import { AssetPath, asDictionary, asString, type Dictionary, type Opinion } from "../sdf/value.ts";
import { valueType } from "../sdf/value-types.ts";
import { expandTemplate } from "../values/clips/template.ts";

/**
 * One place where a layer names a file. A `mention` only deletes or reorders an arc. A `neighbour`, such as a glTF
 * buffer, was read into the layer, which doesn't name it any more.
 */
export interface AssetUse {
  readonly authored: string;
  readonly role: "sublayer" | "arc" | "mention" | "clip" | "attribute" | "metadata" | "neighbour";
  /** The paths that a clip template stands for. */
  readonly frames?: readonly string[];
}

type Replace = (use: AssetUse) => string;

const VALUE_FIELDS = new Set(["default", "timeSamples", "spline"]);

export function assetUsesOf(layer: Layer): AssetUse[] {
  const uses = layer.neighbours.map((authored): AssetUse => ({ authored, role: "neighbour" }));
  replaceAssetPaths(layer, (use) => {
    uses.push(use);
    return use.authored;
  });
  return uses;
}

/** Changes every asset path of a layer, in every variant, in place. Values that specs share are not touched. */
export function replaceAssetPaths(layer: Layer, replace: Replace): void {
  const root = layer.pseudoRoot;
  const subLayers = root.get("subLayers")?.map((authored) => replace({ authored, role: "sublayer" }));
  if (subLayers) root.set("subLayers", subLayers);
  const prims = [root];
  for (const prim of prims) {
    for (const group of [prim.children, ...prim.variantSets.values()]) {
      for (const spec of group.values()) prims.push(spec);
    }
    replaceInArcs(prim, replace);
    replaceInMetadata(prim, replace);
    for (const property of prim.properties.values()) {
      replaceInMetadata(property, replace);
      replaceInAttribute(property, replace);
    }
  }
}

function replaceInArcs(prim: PrimSpec, replace: Replace): void {
  for (const field of ["references", "payload"] as const) {
    const edits = Object.entries(prim.get(field)?.edits ?? {}).map(([edit, arcs]) => {
      const role = edit === "deleted" || edit === "ordered" ? "mention" : "arc";
      return [edit, arcs.map((arc) => ({ ...arc, assetPath: replace({ authored: arc.assetPath, role }) }))];
    });
    if (edits.length > 0) prim.set(field, new ListOp(Object.fromEntries(edits)));
  }
}

function replaceInMetadata(spec: Spec, replace: Replace): void {
  for (const field of spec.fieldNames()) {
    if (VALUE_FIELDS.has(field) || field === "variantSelection") continue;
    const value = spec.get(field);
    const entries = asDictionary(value);
    if (entries && field === "clips") {
      spec.set(
        field,
        mapEntries(entries, (clipSet) => replaceInClipSet(clipSet, replace)),
      );
    } else spec.set(field, replaceIn(value, "metadata", replace));
  }
}

function replaceInClipSet(value: unknown, replace: Replace): unknown {
  const clipSet = asDictionary(value);
  if (!clipSet) return value;
  return mapEntries(clipSet, (entry, key) => {
    const authored = asString(entry);
    if (key !== "templateAssetPath" || !authored) return replaceIn(entry, "clip", replace);
    // The stride may be in another layer, and is most often 1.
    const template = expandTemplate(new Map([["templateStride", { type: "double", value: 1 }], ...clipSet]));
    const frames = "frames" in template ? template.frames.map(({ assetPath }) => assetPath) : [];
    return replace({ authored, role: "clip", frames });
  });
}

function replaceInAttribute(property: Spec, replace: Replace): void {
  if (valueType(property.get("typeName") ?? "")?.scalar !== "asset") return;
  replaceValues(property, (value) => replaceIn(value, "attribute", replace));
}

/** Changes an attribute's default and each of its samples, in place. */
export function replaceValues(property: Spec, replaced: (value: unknown) => unknown): void {
  try {
    if (property.has("default")) property.set("default", replaced(property.get("default")) as Opinion);
    const samples = property.get("timeSamples");
    if (!samples) return;
    const values = Array.from(samples.times, (_, index) => replaced(samples.valueAt(index)));
    property.set("timeSamples", new LazySamples(samples.times, values as Opinion[]));
  } catch (error) {
    // A damaged value names no file.
    if (!(error instanceof UsdError)) throw error;
  }
}

function replaceIn(value: unknown, role: AssetUse["role"], replace: Replace): unknown {
  const inner = (item: unknown) => replaceIn(item, role, replace);
  if (value instanceof AssetPath) return new AssetPath(replace({ authored: value.authored, role }));
  if (value instanceof ArrayEdit) return value.withLiterals(inner(value.literals) as AssetPath[]);
  if (Array.isArray(value) && value[0] instanceof AssetPath) return value.map(inner);
  const entries = asDictionary(value);
  return entries ? mapEntries(entries, inner) : value;
}

function mapEntries(entries: Dictionary, change: (value: unknown, key: string) => unknown): unknown {
  return new Map([...entries].map(([key, { type, value }]) => [key, { type, value: change(value, key) }]));
}
