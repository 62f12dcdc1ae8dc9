import { memo } from "react";
import type { Cue } from "../../../narration/index.ts";
import { durationOf, toSeconds } from "../../../speech/index.ts";
import { useIsTouchScreen, useStillOnTouch } from "../../components/touch-screen.ts";
import { useStillWhilePlaying } from "../../components/use-still-while-playing.ts";
import { pressKey } from "../../core/commands/dispatch.ts";
import { shownTime, spokenTime } from "../../core/messages/time-text.ts";
import { stopAt } from "../../core/playback/transport.ts";
import { useMessages, useScene, useSceneState, useViewerState } from "../../core/state/hooks.ts";
import { SLIDER } from "./commands.ts";

/** Marks closer than this share of the track would be drawn on top of each other. */
const MARK_PLACES = 400;

const MIN_STEPS = 20;

/**
 * Never "any": Safari reads that as 0, so VoiceOver can't move the slider, on a Mac or an iPhone. With no step, a
 * drag moves by time codes and VoiceOver by 5%. A timeline of few time codes moves by halves, quarters and so on.
 */
function stepFor(span: number): number | undefined {
  return span > 0 && span < MIN_STEPS ? 2 ** Math.floor(Math.log2(span / MIN_STEPS)) : undefined;
}

const CueMarks = memo(function CueMarks({ cues, duration }: { cues: readonly Cue[]; duration: number }) {
  const places = new Set(cues.map(({ start }) => Math.round((start / duration) * MARK_PLACES)));
  return [...places].map((place) => (
    <span key={place} className="cue-mark" style={{ insetInlineStart: `${(place / MARK_PLACES) * 100}%` }} />
  ));
});

/** The native slider is transparent and lies over a drawn track, whose playhead moves even while it is still. */
export function Scrubber() {
  const scene = useScene();
  const { playback } = scene.viewer;
  const messages = useMessages();
  const { timeline, time } = useViewerState((state) => state.playback);
  const cues = useSceneState((state) => state.cues);
  const [value, focusProps] = useStillWhilePlaying(useStillOnTouch(time));
  const isTouchScreen = useIsTouchScreen();
  const duration = durationOf(timeline);
  const seconds = toSeconds(timeline, time);
  const step = stepFor(timeline.end - timeline.start);
  const played = `${duration > 0 ? (seconds / duration) * 100 : 0}%`;

  function onChange(to: number) {
    // A screen reader's swipe moves from the value that was held, and means a move from the playhead.
    if (isTouchScreen && playback.state.playing) stopAt(playback, playback.state.time + to - value);
    // The end may lie between two steps, and the last of them stands for it.
    else playback.seek(to + (step ?? 1) > timeline.end ? timeline.end : to);
  }

  return (
    <>
      <div className="scrubber">
        <input
          type="range"
          aria-label={messages.text("timeline")}
          min={timeline.start}
          max={timeline.end}
          step={step}
          value={value}
          aria-valuenow={value}
          aria-valuetext={messages.text("timeSpoken", {
            now: spokenTime(toSeconds(timeline, value), messages),
            total: spokenTime(duration, messages),
          })}
          disabled={duration === 0}
          onKeyDown={(event) => pressKey(scene, SLIDER, event)}
          onChange={({ currentTarget }) => onChange(currentTarget.valueAsNumber)}
          onPointerDown={() => {
            // The thumb can't be dragged while it is held still.
            if (isTouchScreen) playback.pause();
          }}
          {...focusProps}
        />
        <div className="track" aria-hidden>
          <span className="played" style={{ inlineSize: played }} />
          {duration > 0 && <CueMarks cues={cues} duration={duration} />}
          <span className="playhead" style={{ insetInlineStart: played }} />
        </div>
      </div>
      <p className="time" aria-hidden>
        {messages.text("timeShown", {
          now: shownTime(seconds, messages),
          total: shownTime(duration, messages),
        })}
      </p>
    </>
  );
}
