import { AssetStore, type Layer, type Prim, type Stage, UsdError } from "../../usd/index.ts";
import type { Problem } from "./rules/rule.ts";

export interface Place {
  readonly layer: string;
  readonly line?: number;
  /** The same for problems that one edit, to one spec, would mend. */
  readonly key: string;
}

type Site = Prim["primStack"][number];

const keyOf = (site: Site | undefined) => `${site?.layer}<${site?.path}>`;

/** The same for all the instances and references of one asset. */
export const originOf = (prim: Prim) => keyOf(prim.primStack.at(-1));

/** A stage doesn't show its specs, so the layers that hold problems are read again. */
async function readLayers(stage: Stage, problems: readonly Problem[]): Promise<Map<string, Layer>> {
  const wanted = new Set(problems.flatMap(({ prim }) => prim?.primStack.map(({ layer }) => layer) ?? []));
  const store = new AssetStore({ read: (identifier) => stage.readAsset(identifier) });
  const layers = new Map<string, Layer>();
  const reads = stage.layers
    .filter((identifier) => wanted.has(identifier))
    .map(async (identifier) => {
      try {
        layers.set(identifier, await store.openLayer(identifier));
      } catch (error) {
        // A file that has gone since costs only its line numbers.
        if (!(error instanceof UsdError)) throw error;
      }
    });
  await Promise.all(reads);
  return layers;
}

/** Finds the strongest layer that holds each problem's attribute, or else its prim, and the prim's line there. */
export async function placesOf(
  stage: Stage,
  problems: readonly Problem[],
): Promise<(problem: Problem) => Place> {
  const layers = await readLayers(stage, problems);
  const files = new Set(stage.layers);
  const specAt = ({ layer, path }: Site) => layers.get(layer)?.primAt(path);
  return ({ prim, attribute }) => {
    // Unsaved edits are in no file.
    const stack = prim?.primStack.filter(({ layer }) => files.has(layer)) ?? [];
    const holder = attribute ? stack.find((site) => specAt(site)?.properties.has(attribute)) : undefined;
    const site = holder ?? stack[0];
    const line = site && specAt(site)?.line;
    return {
      layer: site?.layer ?? stage.identifier,
      ...(line !== undefined && { line }),
      key: holder || !prim ? keyOf(holder) : originOf(prim),
    };
  };
}
