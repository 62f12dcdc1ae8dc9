import type { Cue } from "../../../../narration/index.ts";
import {
  cueAfter,
  cueBefore,
  cuesStartingAt,
  type Narrator,
  type Playback,
  SAME_MOMENT,
  toSeconds,
  toTimeCode,
} from "../../../../speech/index.ts";
import { spokenTime } from "../../../core/messages/time-text.ts";
import type { Announcer } from "../../../core/state/announcer.ts";
import type { ViewerStore } from "../../../core/state/open-scene.ts";
import { isTurnedOn } from "./cue-filter.ts";

/** During playback, "previous" passes over a cue that began less than this long ago, or it would stick there. */
const GRACE_SECONDS = 1.5;

export interface CommandDependencies {
  readonly store: ViewerStore;
  readonly announcer: Announcer;
  readonly narrator: Narrator;
  readonly playback: Playback;
}

/** What a listener can ask for. Each gets an answer, even when there is nothing to tell. */
export function createCueCommands({ store, announcer, narrator, playback }: CommandDependencies) {
  const allCues = () => store.getState().overview?.cues ?? [];
  const playhead = () => toSeconds(playback.state.timeline, playback.state.time);
  const seekTo = (seconds: number) => playback.seek(toTimeCode(playback.state.timeline, seconds));

  const whyNoCues = () =>
    store.getState().preferences.generatedCues ? "sceneHasNoCues" : "generatedCuesOff";

  /** `isThere` picks the cues that the user would have reached with other settings. */
  function step(cue: Cue | undefined, none: "noLaterCue" | "noEarlierCue", isThere: (cue: Cue) => boolean) {
    if (cue) {
      seekTo(cue.start);
      return narrator.tell(cuesStartingAt(narrator.cues, cue.start));
    }
    const count = allCues().filter(isThere).length;
    announcer.aside(({ text }) =>
      allCues().length === 0
        ? [text(whyNoCues())]
        : [text(none), count > 0 && text("cuesTurnedOff", { count })],
    );
  }

  return {
    /** Says that cue alone, whatever the settings. */
    goToCue(cue: Cue): void {
      seekTo(cue.start);
      narrator.tellFirst(cue);
    },

    nextCue(): void {
      const now = playhead();
      // A scene opens in silence, so its first cue is still to come.
      const unsaid = narrator.unsaidHere();
      if (unsaid.length > 0) narrator.tell(unsaid);
      else step(cueAfter(narrator.cues, now), "noLaterCue", ({ start }) => start > now + SAME_MOMENT);
    },

    previousCue(): void {
      const { playing, speed } = playback.state;
      const now = playhead();
      const cue = cueBefore(narrator.cues, now - (playing ? GRACE_SECONDS * speed : 0));
      step(cue ?? cueBefore(narrator.cues, now), "noEarlierCue", ({ start }) => start < now - SAME_MOMENT);
    },

    repeat(): void {
      if (!narrator.repeat()) announcer.aside(({ text }) => [text("nothingToRepeat")]);
    },

    /** Verbosity limits what is said unasked, so it doesn't apply here. */
    sayNow(): void {
      const { activeCues, preferences } = store.getState();
      const cues = activeCues.filter(isTurnedOn(preferences));
      if (cues.length > 0) {
        narrator.tell(cues);
        return;
      }
      const next = cueAfter(narrator.cues, playhead());
      announcer.aside((messages) => {
        const { text } = messages;
        if (allCues().length === 0) return [text(whyNoCues())];
        return [
          activeCues.length > 0
            ? text("cuesTurnedOff", { count: activeCues.length })
            : text("nothingNow", { time: spokenTime(playhead(), messages) }),
          next !== undefined && text("nextCueAt", { time: spokenTime(next.start, messages) }),
        ];
      });
    },
  };
}
