export { fileNameOf } from "./assets/asset-path.ts";
export type { AssetReader } from "./assets/asset-reader.ts";
export { collectDependencies } from "./assets/dependencies.ts";
export { type Diagnostic, type Report, UsdError } from "./diagnostic.ts";
export type { TimeCode } from "./sdf/layer-offset.ts";
export { hasPrefix, type Path, replacePrefix, splitProperty } from "./sdf/path.ts";
export * from "./sdf/value.ts";
export { openStage } from "./stage/open-stage.ts";
export type * from "./stage/types.ts";
