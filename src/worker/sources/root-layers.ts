import { isSceneName, isUsdName } from "../../file-formats/file-formats.ts";
import { type AssetReader, collectDependencies, type Limits, otherModel } from "../../usd/index.ts";

/** macOS leaves a `._name` beside each file that it copies to another file system. */
const HIDDEN = /(^|\/)\._[^/]*$/;

const depthOf = (path: string) => path.split("/").length;

/** The layers that could be the scene, shallowest first: those that no other uses, in any variant. */
export async function findRootLayers(
  paths: readonly string[],
  reader: AssetReader,
  limits?: Limits,
): Promise<string[]> {
  // Format comes from content, so a lone file is tried whatever its name.
  if (paths.length === 1) return [...paths];
  const layers = paths
    .filter((path) => isSceneName(path) && !HIDDEN.test(path))
    .sort((a, b) => depthOf(a) - depthOf(b) || a.localeCompare(b, "en"));
  // Opening a model that isn't read gives an error that names its format.
  if (layers.length === 0) return paths.filter((path) => otherModel(path) && !HIDDEN.test(path)).slice(0, 1);
  if (layers.length === 1) return layers;

  const used = new Set<string>();
  for (const layer of layers) {
    // This also leaves a root where layers use each other. A model in another format uses no layer.
    if (used.has(layer) || !isUsdName(layer)) continue;
    for (const other of (await collectDependencies(layer, reader, limits)).layers.values()) {
      if (other !== layer) used.add(other);
    }
  }
  return layers.filter((layer) => !used.has(layer));
}
