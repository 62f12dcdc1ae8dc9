import { AssetStore, type Layer, type Prim, type PrimSpec, type Stage, UsdError } from "../../usd/index.ts";

export type Site = Prim["primStack"][number];

/** Makes ready the specs of some prims. Those of unsaved edits, which are in no file, stay undefined. */
export type SpecReader = (prims: readonly Prim[]) => Promise<(site: Site) => PrimSpec | undefined>;

/** A stage doesn't show its specs, so the layers that are asked about are read again, once each. */
export function specReaderOf(stage: Stage): SpecReader {
  const store = new AssetStore({ read: (identifier) => stage.readAsset(identifier) }, stage.limits);
  const layers = new Map<string, Layer>();

  async function read(identifier: string): Promise<void> {
    try {
      layers.set(identifier, await store.openLayer(identifier));
    } catch (error) {
      // A file that has gone since costs only what its specs would have told.
      if (!(error instanceof UsdError)) throw error;
    }
  }

  return async (prims) => {
    const wanted = new Set(prims.flatMap(({ primStack }) => primStack.map(({ layer }) => layer)));
    await Promise.all(stage.layers.filter((identifier) => wanted.has(identifier)).map(read));
    return ({ layer, path }) => layers.get(layer)?.primAt(path);
  };
}
