import {
  anchorAssetPath,
  composeListOps,
  folderOf,
  joinPackagePath,
  type Layer,
  ListOp,
  type PrimSpec,
  replaceAssetPaths,
  type Stage,
  splitPackagePath,
  writeUsda,
} from "../../usd/index.ts";
import { type Draft, draftLayer } from "../edits/index.ts";

/** A stage takes these from its root layer alone, so a layer over it has to repeat them. */
const STAGE_METADATA = `comment documentation defaultPrim upAxis metersPerUnit kilogramsPerUnit
  startTimeCode endTimeCode startFrame endFrame timeCodesPerSecond framesPerSecond framePrecision
  language customLayerData expressionVariables colorConfiguration colorManagementSystem
  renderSettingsPrimPath fallbackPrimTypes owner sessionOwner`.split(/\s+/);

/** `relocate` restates an asset path of the original's metadata for the new layer's place. */
export function overlayLayer(
  stage: Stage,
  draft: Draft,
  sublayerPath: string,
  relocate: (authored: string) => string,
): Layer {
  const layer = draftLayer(draft);
  for (const key of STAGE_METADATA) {
    const value = stage.metadata(key);
    if (value !== undefined) layer.pseudoRoot.set(key, value);
  }
  replaceAssetPaths(layer, ({ authored }) => relocate(authored));
  layer.pseudoRoot.set("subLayers", [sublayerPath]);
  return layer;
}

/** The edits as a layer over the scene, which it finds at `sublayerPath`. */
export function overlayText(stage: Stage, draft: Draft, sublayerPath: string): string {
  const [, ...entries] = splitPackagePath(stage.layers[0] ?? "");
  const original = joinPackagePath([sublayerPath, ...entries]);
  const isBeside = entries.length === 0 && ["", "./"].includes(folderOf(sublayerPath));
  const relocate = (path: string) =>
    isBeside || path.startsWith("`") ? path : anchorAssetPath(path, original);
  return writeUsda(overlayLayer(stage, draft, sublayerPath, relocate));
}

/** Gives a spec, in place, the opinions that a layer of edits over it would. */
export function mergeEdits(target: PrimSpec, edits: PrimSpec): void {
  if (edits.has("instanceable")) target.set("instanceable", edits.get("instanceable"));
  const schemas = edits.get("apiSchemas");
  if (schemas) {
    const earlier = target.get("apiSchemas")?.edits ?? {};
    const edit = earlier.explicit ? "explicit" : "prepended";
    const names = composeListOps([schemas, new ListOp({ explicit: earlier[edit] ?? [] })]);
    target.set("apiSchemas", new ListOp({ ...earlier, [edit]: names }));
  }
  for (const [name, edited] of edits.properties) {
    const property = target.ensureProperty(name, edited.kind);
    // A stronger default hides weaker samples.
    if (edited.has("default")) property.set("timeSamples", undefined);
    for (const field of edited.fieldNames()) property.set(field, edited.get(field));
  }
  for (const [name, child] of edits.children) mergeEdits(target.ensureChild(name), child);
}
