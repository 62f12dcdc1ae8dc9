import type { Cue } from "../../../narration/index.ts";
import type { Playback } from "../../../speech/index.ts";
import { durationOf, toSeconds, toTimeCode } from "../../../speech/index.ts";
import type { Messages } from "../messages/messages.ts";
import type { Scope } from "../state/feature.ts";
import type { OpenScene } from "../state/open-scene.ts";
import type { Viewer } from "../state/viewer.ts";

export function togglePlay(playback: Playback): void {
  if (playback.state.playing) playback.pause();
  else playback.play();
}

export function stopAt(playback: Playback, time: number): void {
  playback.pause();
  playback.seek(time);
}

export const playheadSeconds = ({ state }: Playback) => toSeconds(state.timeline, state.time);

export const canPlay = ({ viewer, state }: OpenScene): boolean =>
  durationOf(viewer.state.playback.timeline) > 0 || state.cues.length > 0;

/** Says that cue alone, whatever the settings. */
export function goToCue({ playback, narrator }: Viewer, cue: Cue): void {
  playback.seek(toTimeCode(playback.state.timeline, cue.start));
  narrator.tellFirst(cue);
}

/** A generated cue is marked in its words, so that speech, captions, the transcript and its files all say so. */
export const markGenerated = (cue: Cue, { text }: Messages): Cue => ({
  ...cue,
  text: text("generatedCue", { text: cue.text }),
});

/** The keys for hearing cues, which work in the tree, the timeline and the transcript. */
export const LISTENING: Scope = { heading: "helpListening", note: "helpListeningLetters" };
