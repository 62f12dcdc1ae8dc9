import { ListOp } from "../../sdf/list-op.ts";
import type { Path } from "../../sdf/path.ts";
import type { Deferred, PrimSpec, PropertySpec } from "../../sdf/spec.ts";
import type { Opinion } from "../../sdf/value.ts";
import { COSTS } from "../decoding/memory-budget.ts";
import type { ModelFile } from "./model-file.ts";

/** By parent and name, the last number given, so that many namesakes don't take quadratic time. */
const lastNumbers = new WeakMap<object, Map<string, number>>();

/** A valid identifier like `wanted` that `taken` lacks. It depends only on the order of asking. */
export function uniqueName(
  wanted: string,
  taken: { has(name: string): boolean },
  owner: object = taken,
): string {
  const stem = wanted.replace(/\P{XID_Continue}/gu, "_").replace(/^(?![\p{XID_Start}_])/u, "_");
  if (!taken.has(stem)) return stem;
  const numbers = lastNumbers.get(owner) ?? new Map<string, number>();
  let number = numbers.get(stem) ?? 0;
  while (taken.has(`${stem}_${++number}`));
  lastNumbers.set(owner, numbers.set(stem, number));
  return `${stem}_${number}`;
}

/** Defines a new child. The model's own name for it, if it has one, is its display name where the two differ. */
export function definePrim(
  file: ModelFile,
  parent: PrimSpec,
  typeName: string,
  original: string | undefined,
  fallback = typeName,
): PrimSpec {
  const name = uniqueName(original?.trim() || fallback, parent.children, parent);
  const prim = parent.ensureChild(name);
  file.budget.spend(COSTS.spec + prim.path.length);
  prim.set("specifier", "def");
  prim.set("typeName", typeName);
  if (original?.trim() && original !== name) prim.set("displayName", original);
  return prim;
}

/** The default prim. Its name is never the file's, so that words saved over a model outlive a renaming. */
export function defineRoot(file: ModelFile, original?: string): PrimSpec {
  const { pseudoRoot } = file.layer;
  const root = definePrim(file, pseudoRoot, "Xform", original, "Scene");
  pseudoRoot.set("defaultPrim", root.path.slice(1));
  return root;
}

/** `metadata` is such as `{ interpolation: "vertex" }` or `{ variability: "uniform" }`. */
export function setAttribute(
  prim: PrimSpec,
  name: string,
  typeName: string,
  value?: Opinion | Deferred,
  metadata: Readonly<Record<string, unknown>> = {},
): PropertySpec {
  const attribute = prim.ensureProperty(name, "attribute");
  attribute.set("typeName", typeName);
  if (value !== undefined) attribute.set("default", value);
  for (const [field, entry] of Object.entries(metadata)) attribute.set(field, entry);
  return attribute;
}

export function setTargets(prim: PrimSpec, name: string, targets: readonly Path[]): void {
  prim.ensureProperty(name, "relationship").set("targetPaths", new ListOp({ explicit: targets }));
}

export function connect(attribute: PropertySpec, source: Path): void {
  attribute.set("connectionPaths", new ListOp({ explicit: [source] }));
}

export function applySchema(prim: PrimSpec, schema: string): void {
  const earlier = prim.get("apiSchemas")?.edits.prepended ?? [];
  if (!earlier.includes(schema)) prim.set("apiSchemas", new ListOp({ prepended: [...earlier, schema] }));
}

export function bindMaterial(prim: PrimSpec, material: Path): void {
  applySchema(prim, "MaterialBindingAPI");
  setTargets(prim, "material:binding", [material]);
}
