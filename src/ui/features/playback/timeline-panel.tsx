import { useStore } from "zustand";
import { durationOf } from "../../../speech/index.ts";
import { CommandButton, CommandButtons } from "../../components/command-button.tsx";
import { ListeningArea } from "../../components/listening-area.tsx";
import type { PanelProps } from "../../components/panel.tsx";
import { Panel } from "../../components/panel.tsx";
import { canPlay } from "../../core/playback/transport.ts";
import { absence } from "../../core/problems/absence.ts";
import { useMessages, useScene, useSceneState, useViewerState } from "../../core/state/hooks.ts";
import { AnimationChoice } from "./animation-choice.tsx";
import { CUE_COMMANDS, playOrPause, TRANSPORT_BUTTONS, toggleMute } from "./commands.ts";
import { FlashingWarning } from "./flashing/flashing-warning.tsx";
import { Scrubber } from "./scrubber.tsx";
import { sceneSoundOf } from "./sound/scene-sound.ts";

const SPEEDS = [0.25, 0.5, 0.75, 1, 1.5, 2];

/** The compact layout keeps the options in its drawer. */
export function TimelinePanel({ isCompact }: PanelProps) {
  const { text } = useMessages();
  const isPlayable = useSceneState((_, scene) => canPlay(scene));
  return (
    <Panel name="playback" heading={text("timelineHeading")} quiet>
      <ListeningArea>
        <div className="transport">
          <CommandButton className="icon-button primary" command={playOrPause} disabled={!isPlayable} />
          <Scrubber />
        </div>
        <AnimationChoice />
        {!isCompact && <PlaybackOptions />}
      </ListeningArea>
      <FlashingWarning />
    </Panel>
  );
}

export function PlaybackOptions() {
  const scene = useScene();
  const { playback } = scene.viewer;
  const { text } = useMessages();

  const speed = useViewerState((state) => state.playback.speed);
  const isStill = useViewerState((state) => durationOf(state.playback.timeline) === 0);
  const whyStill = useSceneState(({ overview, problems }) =>
    overview.animations ? "animationStill" : absence("noAnimation", problems),
  );
  const hasCues = useSceneState((state) => state.cues.length > 0);
  const hasSound = useStore(sceneSoundOf(scene), (state) => state.soundscape !== null);
  return (
    <>
      {hasCues && (
        <div className="playback-options">
          <CommandButtons commands={CUE_COMMANDS} />
        </div>
      )}
      {isStill ? (
        <p className="muted">{text(whyStill)}</p>
      ) : (
        <div className="playback-options">
          <CommandButtons commands={TRANSPORT_BUTTONS} />
          {hasSound && <CommandButton command={toggleMute} />}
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
