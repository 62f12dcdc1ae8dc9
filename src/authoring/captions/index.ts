export { type CaptionFile, readCaptionFile } from "./read-caption-file.ts";
export { fromSamples, toSamples } from "./samples.ts";
export { addSpan, changeSpan, deleteSpan, mergeSpans } from "./span-edits.ts";
