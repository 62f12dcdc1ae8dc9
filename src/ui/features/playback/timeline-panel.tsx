import { Pause, Play, Repeat, SkipBack, StepBack, StepForward, Volume2, VolumeX } from "lucide-react";
import { durationOf } from "../../../speech/index.ts";
import { IconButton } from "../../components/icon-button.tsx";
import { ListeningArea } from "../../components/listening-area.tsx";
import { Panel } from "../../components/panel.tsx";
import { goToStart, togglePlay } from "../../core/playback/transport.ts";
import { useMessages, useViewer, useViewerState } from "../../core/state/hooks.ts";
import type { ViewerState } from "../../core/state/open-scene.ts";
import { CueButtons } from "./cue-buttons.tsx";
import { FlashingWarning } from "./flashing/flashing-warning.tsx";
import { Scrubber } from "./scrubber.tsx";

const SPEEDS = [0.25, 0.5, 0.75, 1, 1.5, 2];

export const canPlay = ({ playback, overview }: ViewerState): boolean =>
  durationOf(playback.timeline) > 0 || Boolean(overview?.cues.length);

/** `brief` leaves out its options. */
export function TimelinePanel({ brief = false }: { brief?: boolean }) {
  const { playback } = useViewer();
  const { text } = useMessages();
  const playing = useViewerState((state) => state.playback.playing);
  const isPlayable = useViewerState(canPlay);
  return (
    <Panel name="playback" heading={text("timelineHeading")} quiet>
      <ListeningArea>
        <div className="transport">
          <IconButton
            className="icon-button primary"
            icon={playing ? Pause : Play}
            label={text(playing ? "pause" : "play")}
            disabled={!isPlayable}
            onClick={() => togglePlay(playback)}
          />
          <Scrubber />
        </div>
        {!brief && <PlaybackOptions />}
      </ListeningArea>
      <FlashingWarning />
    </Panel>
  );
}

export function PlaybackOptions() {
  const { playback, setPreferences } = useViewer();
  const { text } = useMessages();
  const loop = useViewerState((state) => state.playback.loop);
  const speed = useViewerState((state) => state.playback.speed);
  const isStill = useViewerState((state) => durationOf(state.playback.timeline) === 0);
  const hasCues = useViewerState((state) => Boolean(state.overview?.cues.length));
  const hasSound = useViewerState((state) => state.soundscape !== null);
  const muted = useViewerState((state) => state.preferences.muted);
  return (
    <>
      {hasCues && (
        <div className="playback-options">
          <CueButtons />
        </div>
      )}
      {isStill ? (
        <p className="muted">{text("noAnimation")}</p>
      ) : (
        <div className="playback-options">
          <IconButton icon={SkipBack} label={text("goToStart")} onClick={() => goToStart(playback)} />
          <IconButton icon={StepBack} label={text("stepBack")} onClick={() => playback.step(-1)} />
          <IconButton icon={StepForward} label={text("stepForward")} onClick={() => playback.step(1)} />
          <IconButton
            icon={Repeat}
            label={text("loop")}
            aria-pressed={loop}
            onClick={() => playback.setLoop(!loop)}
          />
          {hasSound && (
            <IconButton
              icon={muted ? VolumeX : Volume2}
              label={text("mute")}
              aria-pressed={muted}
              onClick={() => setPreferences({ muted: !muted })}
            />
          )}
          <select
            aria-label={text("speed")}
            value={speed}
            onChange={({ currentTarget }) => playback.setSpeed(Number(currentTarget.value))}
          >
            {SPEEDS.map((choice) => (
              <option key={choice} value={choice}>
                {text("speedChoice", { speed: choice })}
              </option>
            ))}
          </select>
        </div>
      )}
    </>
  );
}
