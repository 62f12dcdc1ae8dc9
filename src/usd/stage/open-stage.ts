import { AssetStore } from "../assets/asset-store.ts";
import { LayerCache } from "../composition/layer-cache.ts";
import { LayerStacks } from "../composition/layer-stacks.ts";
import { UsdError } from "../diagnostic.ts";
import { limitsWith } from "../limits.ts";
import { Layer } from "../sdf/layer.ts";
import { ComposedStage } from "./composed-stage.ts";
import { populate } from "./population.ts";
import type { OpenOptions, Stage } from "./types.ts";

/** Reads and composes a scene. Rejects with a `UsdError` if its root layer can't be read, or it passes a limit. */
export async function openStage(identifier: string, options: OpenOptions): Promise<Stage> {
  const limits = limitsWith(options.limits);
  const assets = new AssetStore(options.reader, limits);
  const layers = new LayerCache(assets, identifier, limits, options.onProgress);
  const root = await layers.require(identifier);
  if (root instanceof UsdError) throw root;

  const stacks = new LayerStacks(layers);
  const session = new Layer("session");
  const overrides = new Layer("overrides");
  const layerStack = await stacks.forStage(root, [session, overrides]);
  const composer = { stacks, variantFallbacks: new Map(Object.entries(options.variantFallbacks ?? {})) };
  const parts = {
    identifier,
    assets,
    limits,
    session,
    overrides,
    layerStack,
    composer,
    prototypeIds: new Map<string, number>(),
  };
  const stage = new ComposedStage(parts, await populate(parts));
  for (const selection of options.variants ?? []) await stage.selectVariant(selection);
  return stage;
}
