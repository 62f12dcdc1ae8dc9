export type { Span } from "./overlaps.ts";
export { type CaptionFile, readCaptionFile } from "./read-caption-file.ts";
export type { FileCue } from "./read-cues.ts";
export { fromSamples, toSamples } from "./samples.ts";
export { addSpan, changeSpan, deleteSpan, mergeSpans } from "./span-edits.ts";
