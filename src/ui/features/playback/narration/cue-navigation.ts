import type { Cue } from "../../../../narration/index.ts";
import { cueAfter, cueBefore, cuesStartingAt, SAME_MOMENT, toTimeCode } from "../../../../speech/index.ts";
import { spokenTime } from "../../../core/messages/time-text.ts";
import { playheadSeconds } from "../../../core/playback/transport.ts";
import { absence } from "../../../core/problems/absence.ts";
import type { OpenScene } from "../../../core/state/open-scene.ts";
import type { Viewer } from "../../../core/state/viewer.ts";
import { isTurnedOn } from "./cue-filter.ts";

// Each of these gets an answer, even when there is nothing to tell.

/** During playback, "previous" passes over a cue that began less than this long ago, or it would stick there. */
const GRACE_SECONDS = 1.5;

const whyNoCues = ({ state, scene }: Viewer) =>
  absence(
    state.preferences.generatedCues ? "sceneHasNoCues" : "generatedCuesOff",
    scene?.state.problems ?? [],
  );

/** `isThere` picks the cues that the user would have reached with other settings. */
function step(
  { viewer, state: { cues } }: OpenScene,
  cue: Cue | undefined,
  none: "noLaterCue" | "noEarlierCue",
  isThere: (cue: Cue) => boolean,
): void {
  const { playback, narrator, announcer } = viewer;
  if (cue) {
    playback.seek(toTimeCode(playback.state.timeline, cue.start));
    narrator.tell(cuesStartingAt(narrator.cues, cue.start));
    return;
  }
  const count = cues.filter(isThere).length;
  announcer.aside(({ text }) =>
    cues.length === 0
      ? [text(whyNoCues(viewer))]
      : [text(none), count > 0 && text("cuesTurnedOff", { count })],
  );
}

export function nextCue(scene: OpenScene): void {
  const { playback, narrator } = scene.viewer;
  const now = playheadSeconds(playback);
  // A scene opens in silence, so its first cue is still to come.
  const unsaid = narrator.unsaidHere();
  if (unsaid.length > 0) narrator.tell(unsaid);
  else step(scene, cueAfter(narrator.cues, now), "noLaterCue", ({ start }) => start > now + SAME_MOMENT);
}

export function previousCue(scene: OpenScene): void {
  const { playback, narrator } = scene.viewer;
  const { playing, speed } = playback.state;
  const now = playheadSeconds(playback);
  const cue = cueBefore(narrator.cues, now - (playing ? GRACE_SECONDS * speed : 0));
  step(scene, cue ?? cueBefore(narrator.cues, now), "noEarlierCue", ({ start }) => start < now - SAME_MOMENT);
}

export function repeatCue({ viewer: { narrator, announcer } }: OpenScene): void {
  if (!narrator.repeat()) announcer.aside(({ text }) => [text("nothingToRepeat")]);
}

/** Verbosity limits what is said unasked, so it doesn't apply here. */
export function sayNow({ viewer, activeCues, state }: OpenScene): void {
  const { playback, narrator, announcer } = viewer;
  const cues = activeCues.filter(isTurnedOn(viewer.state.preferences));
  if (cues.length > 0) {
    narrator.tell(cues);
    return;
  }
  const now = playheadSeconds(playback);
  const next = cueAfter(narrator.cues, now);
  announcer.aside((messages) => {
    const { text } = messages;
    if (state.cues.length === 0) return [text(whyNoCues(viewer))];
    return [
      activeCues.length > 0
        ? text("cuesTurnedOff", { count: activeCues.length })
        : text("nothingNow", { time: spokenTime(now, messages) }),
      next !== undefined && text("nextCueAt", { time: spokenTime(next.start, messages) }),
    ];
  });
}
