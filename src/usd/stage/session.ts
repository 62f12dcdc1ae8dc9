import { UsdError } from "../diagnostic.ts";
import type { Layer } from "../sdf/layer.ts";
import { type Path, ROOT_PATH } from "../sdf/path.ts";
import { PrimSpec } from "../sdf/spec.ts";
import type { Prim, Stage, VariantSelection } from "./types.ts";

interface Layers {
  readonly session: Layer;
  readonly overrides: Layer;
}

/** Writes a selection into the session layer, or says why it can't be made. Gives the highest path changed. */
export function authorSelection(
  layers: Layers,
  stage: Stage,
  { path, set, variant }: VariantSelection,
): Path {
  const prim = stage.primAt(path);
  if (!prim?.parent) throw refusal(path, `There is no prim at ${path}.`);
  const sets = prim.variantSets;
  const choices = sets.find(({ name }) => name === set)?.variants;
  if (!choices) {
    const others =
      sets.length > 0 ? `Its sets are: ${sets.map(({ name }) => name).join(", ")}.` : "It has none.";
    throw refusal(path, `${path} has no variant set named "${set}". ${others}`);
  }
  if (!choices.includes(variant)) {
    throw refusal(
      path,
      `The set "${set}" on ${path} has no variant "${variant}". Its variants are: ${choices.join(", ")}.`,
    );
  }
  // The old specs stay as they were, in case the selection is refused.
  layers.session.pseudoRoot = copyInto(new PrimSpec(ROOT_PATH), layers.session.pseudoRoot);
  const spec = override(layers, prim);
  spec.set("variantSelection", new Map(spec.get("variantSelection")).set(set, variant));
  return outermostInstance(prim).path;
}

/** The session layer holds only prims and their fields. */
function copyInto(copy: PrimSpec, spec: PrimSpec): PrimSpec {
  for (const field of spec.fieldNames()) copy.set(field, spec.get(field));
  for (const [name, child] of spec.children) copyInto(copy.ensureChild(name), child);
  return copy;
}

function outermostInstance(prim: Prim): Prim {
  return prim.isInstanceProxy && prim.parent ? outermostInstance(prim.parent) : prim;
}

/** Nothing inside an instance can be overridden, so the instances around the prim stop being instances. */
function override(layers: Layers, prim: Prim): PrimSpec {
  if (!prim.parent) return layers.session.pseudoRoot;
  const parent = override(layers, prim.parent);
  // The selection must outlast the overrides, which may be all that has split the instance.
  const wasInstance = layers.overrides.primAt(prim.parent.path)?.get("instanceable") === false;
  if (wasInstance || prim.parent.prototypeId !== undefined) parent.set("instanceable", false);
  return parent.ensureChild(prim.name);
}

function refusal(path: string, message: string): UsdError {
  return new UsdError({ code: "variant-unknown", message, path });
}
