export type { Span } from "./overlaps.ts";
export { fromSamples, toSamples } from "./samples.ts";
export { addSpan, changeSpan, deleteSpan, mergeSpans } from "./span-edits.ts";
