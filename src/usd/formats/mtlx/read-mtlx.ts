import type { Limits } from "../../limits.ts";
import { Layer } from "../../sdf/layer.ts";
import { NO_OFFSET } from "../../sdf/layer-offset.ts";
import { decodeFile } from "../decoding/decode-text.ts";
import { MemoryBudget } from "../decoding/memory-budget.ts";
import { parseDocument } from "./document.ts";
import { writeLooks } from "./looks.ts";
import { shadersOf, writeMaterial } from "./materials.ts";
import { writeGraph } from "./node-graphs.ts";
import { Writer } from "./writer.ts";

/** Reads a MaterialX document as the prims that OpenUSD's usdMtlx plugin makes of it, under /MaterialX. */
export function readMtlx(bytes: Uint8Array, identifier: string, limits: Limits): Layer {
  const budget = new MemoryBudget(identifier, limits);
  const document = parseDocument(decodeFile(bytes, budget).text, budget);
  const layer = new Layer(identifier);
  const writer = new Writer(layer);
  layer.pseudoRoot.set("defaultPrim", "MaterialX");

  // As sublayers, included documents merge their prims with these, and are fetched like any other layer.
  const includes = document.all("xi:include").flatMap((include) => include.get("href") ?? []);
  if (includes.length > 0) {
    layer.pseudoRoot.set("subLayers", includes);
    layer.pseudoRoot.set(
      "subLayerOffsets",
      includes.map(() => NO_OFFSET),
    );
  }

  const materials = document.children.filter(({ type }) => type === "material");
  for (const material of materials) writeMaterial(writer, material);
  for (const old of document.all("material")) {
    if (old.type === "")
      writer.warn(old, "is in a form from before MaterialX 1.38. Save it with a newer version");
  }
  writeGraph(writer, document, () => writer.folder("NodeGraphs"), new Set(materials.flatMap(shadersOf)));
  writeLooks(writer, document);
  return layer;
}
