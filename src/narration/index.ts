export {
  type Description,
  type DescriptionOptions,
  describeInParts,
  describeStage,
  diagnosticsOf,
  type PrimDescription,
} from "./describe-stage.ts";
export type { Units } from "./generated/context.ts";
export { createGenerator, type Generator } from "./generated/generator.ts";
export { surveyOf } from "./generated/things/survey.ts";
export type { Survey } from "./generated/things/types.ts";
export { languageTag } from "./language.ts";
export { narrate } from "./narrate.ts";
export { scenePrim } from "./scene-words.ts";
export type * from "./types.ts";
export { toWebVtt, webVttPieces } from "./webvtt.ts";
