import { splitPackagePath } from "../asset-path.ts";
import type { AssetReader } from "../assets/asset-reader.ts";
import { AssetStore } from "../assets/asset-store.ts";
import { UsdError } from "../diagnostic.ts";
import type { Limits } from "../limits.ts";
import { asProblem, walkLayers } from "./walk-layers.ts";

/** Each map leads from an identifier, as anchored, to the file really found: the outermost, for a package. */
export interface Dependencies {
  readonly layers: Map<string, string>;
  readonly assets: Map<string, string>;
  /** What models in other formats are read with: buffers and material libraries. */
  readonly neighbours: Map<string, string>;
}

/** Every file that a scene can use, in any variant. Missing files are left out, and broken ones are kept. */
export async function collectDependencies(
  rootIdentifier: string,
  reader: AssetReader,
  limits?: Limits,
): Promise<Dependencies> {
  const store = new AssetStore(reader, limits);
  const found: Dependencies = { layers: new Map(), assets: new Map(), neighbours: new Map() };
  const record = async (files: Map<string, string>, identifier: string) => {
    const [file] = splitPackagePath(identifier);
    const known = files.get(file);
    const real = known === undefined ? await store.find(file).catch(asProblem) : { identifier: known };
    if (!(real instanceof UsdError)) files.set(file, real.identifier).set(identifier, real.identifier);
  };

  const assets = new Set<string>();
  for await (const { identifier, links } of walkLayers(rootIdentifier, store)) {
    await record(found.layers, identifier);
    for (const link of links) {
      if (link.use.role === "attribute") assets.add(link.identifier);
      if (link.use.role === "neighbour") await record(found.neighbours, link.identifier);
    }
  }
  for (const identifier of assets) await record(found.assets, identifier);
  return found;
}
