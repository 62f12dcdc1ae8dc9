export {
  anchorAssetPath,
  fileNameOf,
  folderOf,
  isUrl,
  joinPackagePath,
  normalise,
  splitPackagePath,
} from "./asset-path.ts";
export type { AssetReader } from "./assets/asset-reader.ts";
export { AssetStore } from "./assets/asset-store.ts";
export { collectDependencies } from "./dependencies/dependencies.ts";
export * from "./dependencies/index.ts";
export { type Diagnostic, type Report, UsdError } from "./diagnostic.ts";
export { decodeFile, decodeText } from "./formats/decoding/decode-text.ts";
export { MemoryBudget } from "./formats/decoding/memory-budget.ts";
export { mistakenFile, otherModel } from "./formats/decoding/mistaken-files.ts";
export { MAY_BE_CUT_SHORT } from "./formats/decoding/unreadable.ts";
export {
  checkLimit,
  DEFAULT_LIMITS,
  isLimitName,
  type LimitName,
  type Limits,
  limitsWith,
  overLimit,
} from "./limits.ts";
export { isIncomplete } from "./lost-layers.ts";
export { isSchemaType } from "./schemas/prim-definition.ts";
export type { TimeSamples } from "./sdf/fields.ts";
export { Layer } from "./sdf/layer.ts";
export type { TimeCode } from "./sdf/layer-offset.ts";
export { composeListOps, ListOp } from "./sdf/list-op.ts";
export { hasPrefix, type Path, replacePrefix, splitProperty } from "./sdf/path.ts";
export { PrimSpec, PropertySpec, Spec } from "./sdf/spec.ts";
export * from "./sdf/value.ts";
export { srgbToLinear } from "./srgb.ts";
export { type DumpedPrim, type DumpedProperty, dumpStage } from "./stage/dump.ts";
export type { DumpedElement, DumpedValue } from "./stage/dump-value.ts";
export { openStage } from "./stage/open-stage.ts";
export type * from "./stage/types.ts";
