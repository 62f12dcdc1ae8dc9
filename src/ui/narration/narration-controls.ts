import type { Cue } from "../../narration/index.ts";
import {
  type Clock,
  type Narrator,
  type Playback,
  type SpeechQueue,
  toSeconds,
  toTimeCode,
} from "../../speech/index.ts";
import type { createSceneSound } from "../sound/scene-sound.ts";
import type { Announcer } from "../state/announcer.ts";
import type { ViewerStore } from "../state/viewer-store.ts";

interface Dependencies {
  readonly store: ViewerStore;
  readonly announcer: Announcer;
  readonly queue: SpeechQueue;
  readonly narrator: Narrator;
  readonly playback: Playback;
  readonly clock: Clock;
  readonly sound: ReturnType<typeof createSceneSound>;
  readonly synthesis: SpeechSynthesis | undefined;
}

export function createNarrationControls({ store, queue, playback }: Dependencies) {
  const cues = () => store.getState().overview?.cues ?? [];
  const now = () => toSeconds(playback.state.timeline, playback.state.time);
  const goToCue = (cue: Cue | undefined) =>
    cue && playback.seek(toTimeCode(playback.state.timeline, cue.start));
  const sayNow = () => queue.say({ kind: "status", parts: store.getState().activeCues });
  return {
    goToCue,
    sayNow,
    repeat: sayNow,
    nextCue: () => goToCue(cues().find(({ start }) => start > now())),
    previousCue: () => goToCue(cues().findLast(({ start }) => start < now())),
  };
}
