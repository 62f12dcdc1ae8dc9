import { UsdError } from "../diagnostic.ts";
import type { Layer } from "../sdf/layer.ts";
import type { Path } from "../sdf/path.ts";
import type { PrimSpec } from "../sdf/spec.ts";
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
  const spec = override(layers, prim);
  spec.set("variantSelection", new Map(spec.get("variantSelection")).set(set, variant));
  return outermostInstance(prim).path;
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
