export { type Clock, realClock } from "./clock.ts";
export { activeCues } from "./cue-times.ts";
export { LiveRegionOutput } from "./live-region-output.ts";
export { ManualClock } from "./manual-clock.ts";
export { Narrator } from "./narrator.ts";
export { Playback, type PlaybackState } from "./playback.ts";
export { SpeechQueue } from "./speech-queue.ts";
export { durationOf, toSeconds, toTimeCode } from "./time-codes.ts";
export type { SpeechOutput, Utterance } from "./utterance.ts";
