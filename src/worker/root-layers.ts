import { type AssetReader, openStage, UsdError } from "../usd/index.ts";

const LAYER = /\.usd[acz]?$/i;
/** macOS leaves a `._name` beside each file that it copies to another file system. */
const HIDDEN = /(^|\/)\._[^/]*$/;

const depthOf = (path: string) => path.split("/").length;

async function layersUsedBy(root: string, reader: AssetReader): Promise<string[]> {
  try {
    const stage = await openStage(root, { reader });
    return stage.layers.filter((layer) => layer !== root && !layer.startsWith(`${root}[`));
  } catch (error) {
    // A broken layer stays a candidate, and says what is wrong with it if it is chosen.
    if (error instanceof UsdError) return [];
    throw error;
  }
}

/** The layers that could be the scene, likeliest first: those that no other uses. */
export async function findRootLayers(paths: readonly string[], reader: AssetReader): Promise<string[]> {
  // Format comes from content, so a lone file is tried whatever its name.
  if (paths.length === 1) return [...paths];
  const layers = paths
    .filter((path) => LAYER.test(path) && !HIDDEN.test(path))
    .sort((a, b) => depthOf(a) - depthOf(b) || a.localeCompare(b, "en"));
  if (layers.length <= 1) return layers;

  const used = new Set<string>();
  const assemblies = new Set<string>();
  for (const layer of layers) {
    if (used.has(layer)) continue;
    for (const other of await layersUsedBy(layer, reader)) {
      used.add(other);
      assemblies.add(layer);
    }
  }
  const roots = layers.filter((layer) => !used.has(layer));
  const [top, runnerUp] = roots;
  // Layers of unselected variants look unused too, but they lie below the layer that assembles them.
  const standsAbove = top && runnerUp && assemblies.has(top) && depthOf(top) < depthOf(runnerUp);
  return standsAbove ? [top] : roots;
}
