export { type Description, describeStage, diagnosticsOf, type PrimDescription } from "./describe-stage.ts";
export { languageTag } from "./language.ts";
export { narrate } from "./narrate.ts";
export type * from "./types.ts";
export { toWebVtt } from "./webvtt.ts";
