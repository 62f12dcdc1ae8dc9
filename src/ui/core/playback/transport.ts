import type { Playback } from "../../../speech/index.ts";

export function togglePlay(playback: Playback): void {
  if (playback.state.playing) playback.pause();
  else playback.play();
}

const oneSecond = ({ state }: Playback) => Math.max(1, Math.round(state.timeline.timeCodesPerSecond));

export function stopAt(playback: Playback, time: number): void {
  playback.pause();
  playback.seek(time);
}

export const goToStart = (playback: Playback) => stopAt(playback, playback.state.timeline.start);

/** Each move pauses, so that the slider can give its true value again. */
export const TIMELINE_KEYS = new Map<string, (playback: Playback) => void>([
  [" ", togglePlay],
  ["ArrowRight", (playback) => playback.step(1)],
  ["ArrowUp", (playback) => playback.step(1)],
  ["ArrowLeft", (playback) => playback.step(-1)],
  ["ArrowDown", (playback) => playback.step(-1)],
  ["PageUp", (playback) => playback.step(oneSecond(playback))],
  ["PageDown", (playback) => playback.step(-oneSecond(playback))],
  ["Home", goToStart],
  ["End", (playback) => stopAt(playback, playback.state.timeline.end)],
]);
