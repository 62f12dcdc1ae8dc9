import { Pause, Play } from "lucide-react";
import { useState } from "react";
import { durationOf, toSeconds, toTimeCode } from "../../../../speech/index.ts";
import { IconButton } from "../../../components/icon-button.tsx";
import { pressKey } from "../../../core/commands/dispatch.ts";
import { spokenTime } from "../../../core/messages/time-text.ts";
import { playheadSeconds, stopAt, togglePlay } from "../../../core/playback/transport.ts";
import { useMessages, useScene, useViewerState } from "../../../core/state/hooks.ts";
import { PLAYHEAD_FIELD } from "../state/commands.ts";
import { SecondsField } from "./cue-fields.tsx";
import { parseSeconds, typedSeconds } from "./cue-timing.ts";

/** Where the playhead last rested. A field that followed playback would flood a screen reader with events. */
export function useRestingPlayhead(): number {
  const resting = useViewerState(({ playback: { playing, timeline, time } }) =>
    playing ? null : toSeconds(timeline, time),
  );
  const [last, setLast] = useState(resting ?? 0);
  if (resting !== null && resting !== last) setLast(resting);
  return resting ?? last;
}

export function PlayheadField() {
  const scene = useScene();
  const { playback, announcer } = scene.viewer;
  const messages = useMessages();
  const seconds = useRestingPlayhead();
  const playing = useViewerState((state) => state.playback.playing);
  const [typed, setTyped] = useState<string | null>(null);

  function moveTo(to: number, isQuiet: boolean): void {
    const { timeline } = playback.state;
    const isPastEnd = to > durationOf(timeline);
    setTyped(null);
    stopAt(playback, toTimeCode(timeline, to));
    if (isQuiet && !isPastEnd) return;
    announcer.status("edit", (messages) => [
      messages.text(isPastEnd ? "cueEditPlayheadAtEnd" : "cueEditPlayheadAt", {
        time: spokenTime(playheadSeconds(playback), messages),
      }),
    ]);
  }

  /** On leaving, the next field is being spoken, so only a surprise is worth saying. */
  function commit(isLeaving: boolean): void {
    const to = typed === null ? playheadSeconds(playback) : parseSeconds(typed);
    if (to === null) {
      announcer.error("edit", ({ text }) => [text("cueEditNotSeconds")]);
      if (isLeaving) setTyped(null);
    } else moveTo(to, isLeaving);
  }

  return (
    <SecondsField
      label={messages.text("cueEditPlayhead")}
      value={typed ?? typedSeconds(seconds, messages)}
      onType={setTyped}
      onBlur={() => typed !== null && commit(true)}
      onKeyDown={(event) =>
        pressKey(scene, PLAYHEAD_FIELD, event, {
          moveBy: (step) => moveTo((parseSeconds(typed ?? "") ?? playheadSeconds(playback)) + step, false),
          apply: () => commit(false),
        })
      }
    >
      <IconButton
        icon={playing ? Pause : Play}
        label={messages.text("cueEditRun")}
        title={messages.text("cueEditRun")}
        aria-pressed={playing}
        onClick={() => togglePlay(playback)}
      />
    </SecondsField>
  );
}
