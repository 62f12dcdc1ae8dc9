import type { Prim, PrimSpec, Stage } from "../../../usd/index.ts";

export type SpecLocation = Prim["primStack"][number];

/** Undefined for the specs of unsaved edits, which are in no file. */
export type SpecFinder = (site: SpecLocation) => PrimSpec | undefined;

export function specFinderOf(stage: Stage): SpecFinder {
  const layers = new Map(stage.layersInUse.map((layer) => [layer.identifier, layer]));
  return ({ layer, path }) => layers.get(layer)?.primAt(path);
}
