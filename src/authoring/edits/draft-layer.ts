import { BLOCKED, Layer, ListOp, type PropertySpec, type Stage, type TimeSamples } from "../../usd/index.ts";
import { isDefinedBySchema } from "./names.ts";
import type { Draft, DraftAttribute } from "./types.ts";

export const EMPTY_DRAFT: Draft = { prims: [] };

function author(spec: PropertySpec, attribute: DraftAttribute): void {
  const { name, typeName, default: value, timeSamples = [] } = attribute;
  spec.set("typeName", typeName);
  if (!isDefinedBySchema(name)) spec.set("custom", true);
  if (value !== undefined) spec.set("default", value ?? BLOCKED);
  if (timeSamples.length === 0) return;
  const samples: TimeSamples = {
    times: timeSamples.map(([time]) => time),
    valueAt: (index) => timeSamples[index]?.[1] ?? BLOCKED,
  };
  spec.set("timeSamples", samples);
}

/** A new layer of overs, with no metadata of its own. */
export function draftLayer({ prims }: Draft): Layer {
  const layer = new Layer("draft");
  for (const { path, apiSchemas, instanceable, attributes } of prims) {
    let spec = layer.pseudoRoot;
    for (const name of path.split("/").slice(1)) {
      spec = spec.ensureChild(name);
      spec.set("specifier", "over");
    }
    if (apiSchemas.length > 0) spec.set("apiSchemas", new ListOp({ prepended: apiSchemas }));
    if (instanceable === false) spec.set("instanceable", false);
    for (const attribute of attributes) author(spec.ensureProperty(attribute.name, "attribute"), attribute);
  }
  return layer;
}

/** Shows a draft on the stage, in place of any other. Get prims from the stage again afterwards. */
export function applyDraft(stage: Stage, draft: Draft): Promise<void> {
  return stage.setOverrides(draftLayer(draft));
}
