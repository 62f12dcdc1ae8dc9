export {
  type Description,
  type DescriptionOptions,
  describeInParts,
  describeStage,
  diagnosticsOf,
  type PrimDescription,
} from "./describe-stage.ts";
export type { Units } from "./generated/context.ts";
export { createDescriber, type Describer } from "./generated/generator.ts";
export { objectIndexOf } from "./generated/things/survey.ts";
export type { ObjectIndex } from "./generated/things/types.ts";
export { languageTag } from "./language.ts";
export { narrate } from "./narrate.ts";
export { scenePrim } from "./scene-words.ts";
export type * from "./types.ts";
export { toWebVtt, webVttPieces } from "./webvtt.ts";
