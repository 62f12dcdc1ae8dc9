export { languageTag } from "../i18n/tags.ts";
export type { Units } from "./describer/aspects/context.ts";
export { loadPhrases } from "./describer/catalogues/phrases.ts";
export { createDescriber, type Describer } from "./describer/describer.ts";
export { objectIndexOf } from "./describer/objects/object-index.ts";
export type { ObjectIndex } from "./describer/objects/types.ts";
export { narrate } from "./narrate.ts";
export { scenePrim } from "./scene-words.ts";
export {
  type Description,
  type DescriptionOptions,
  describeInParts,
  describeStage,
  diagnosticsOf,
  type PrimDescription,
} from "./stage-description/describe-stage.ts";
export type * from "./types.ts";
export { toWebVtt, webVttPieces } from "./webvtt.ts";
