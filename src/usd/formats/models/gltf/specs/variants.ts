import { ListOp } from "../../../../sdf/list-op.ts";
import type { PrimSpec } from "../../../../sdf/spec.ts";
import { COSTS } from "../../../decoding/memory-budget.ts";
import type { ModelFile } from "../../model-file.ts";

/** Makes a variant for each choice. Unlike a prim's, a variant's name may start with a digit, and hold `-` and `|`. */
export function defineVariantSet<Choice extends { readonly name: string }>(
  prim: PrimSpec,
  set: string,
  choices: readonly Choice[],
  selected = 0,
): [Choice, PrimSpec][] {
  const taken = prim.ensureVariantSet(set);
  const names = choices.map(({ name: wanted }, index) => {
    let name = wanted.trim().replace(/[^\p{XID_Continue}|-]/gu, "_");
    while (taken.has(name)) name += `_${index}`;
    prim.ensureVariant(set, name);
    return name;
  });
  prim.set("variantSetNames", new ListOp({ prepended: [...prim.variantSets.keys()] }));
  prim.set("variantSelection", new Map(prim.get("variantSelection")).set(set, names[selected] ?? ""));
  return choices.map((choice, i) => [choice, prim.ensureVariant(set, names[i] ?? "")]);
}

/** The `over` for `prim` in `top`, which stands for the default prim, as one of its variants does. */
export function overAt({ budget }: ModelFile, top: PrimSpec, prim: PrimSpec): PrimSpec {
  let spec = top;
  for (const name of prim.path.split("/").slice(2)) {
    spec = spec.ensureChild(name);
    if (spec.has("specifier")) continue;
    budget.spend(COSTS.spec + spec.path.length);
    spec.set("specifier", "over");
  }
  return spec;
}

export function addReference(prim: PrimSpec, { path }: PrimSpec): void {
  const reference = { assetPath: "", primPath: path, layerOffset: { offset: 0, scale: 1 } };
  prim.set("references", new ListOp({ prepended: [reference] }));
}
