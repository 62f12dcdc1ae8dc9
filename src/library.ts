// What the package's entry point exports, in Node and in browsers alike.
import type { AssetReader, OpenOptions } from "./usd/index.ts";

export type { Audit, AuditOptions, Coverage, Finding } from "./authoring/audit/index.ts";
export { auditStage } from "./authoring/audit/index.ts";
export type {
  Caption,
  Cue,
  Description,
  DescriptionOptions,
  Narration,
  PrimDescription,
  PrimWords,
  Priority,
  Text,
  Timeline,
  Units,
} from "./narration/index.ts";
export { describeStage, narrate } from "./narration/index.ts";
export { type Answer, type AskOptions, ask } from "./narration/questions/ask.ts";
export type {
  AssetReader,
  Attribute,
  Diagnostic,
  Dictionary,
  Limits,
  ListOp,
  Prim,
  Property,
  Relationship,
  Stage,
  Value,
  VariantSelection,
  VariantSet,
} from "./usd/index.ts";
export { AssetPath, DEFAULT_LIMITS, UsdError } from "./usd/index.ts";

export interface OpenStageOptions extends Omit<OpenOptions, "reader"> {
  /** Supplies every file, in place of the disk or the network. It is asked for the source as given. */
  readonly reader?: AssetReader;
  /** The only origins, besides the source's own, that a scene on the web may use. Without it, any may be. */
  readonly allowedOrigins?: readonly string[];
}
