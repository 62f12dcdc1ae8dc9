import { type KeyboardEvent, memo } from "react";
import type { Cue } from "../../narration/index.ts";
import { durationOf, toSeconds } from "../../speech/index.ts";
import { useStillWhilePlaying } from "../state/use-still-while-playing.ts";
import { useMessages, useViewer, useViewerState } from "../state/viewer-context.ts";
import { isCommand } from "./listening-keys.ts";
import { shownTime, spokenTime } from "./time-text.ts";
import { stopAt, TIMELINE_KEYS } from "./timeline-keys.ts";
import { useIsTouchScreen, useStillOnTouch } from "./touch-screen.ts";

/** Marks closer than this share of the track would be drawn on top of each other. */
const MARK_PLACES = 400;

const CueMarks = memo(function CueMarks({ cues, duration }: { cues: readonly Cue[]; duration: number }) {
  const places = new Set(cues.map(({ start }) => Math.round((start / duration) * MARK_PLACES)));
  return [...places].map((place) => (
    <span key={place} className="cue-mark" style={{ insetInlineStart: `${(place / MARK_PLACES) * 100}%` }} />
  ));
});

/** The native slider is transparent and lies over a drawn track, whose playhead moves even while it is still. */
export function Scrubber() {
  const { playback } = useViewer();
  const messages = useMessages();
  const { timeline, time } = useViewerState((state) => state.playback);
  const cues = useViewerState((state) => state.overview?.cues);
  const [value, focusProps] = useStillWhilePlaying(useStillOnTouch(time));
  const isTouchScreen = useIsTouchScreen();
  const duration = durationOf(timeline);
  const seconds = toSeconds(timeline, time);
  const played = `${duration > 0 ? (seconds / duration) * 100 : 0}%`;

  function onKeyDown(event: KeyboardEvent) {
    const action = TIMELINE_KEYS.get(event.key);
    if (!action || isCommand(event)) return;
    event.preventDefault();
    action(playback);
  }

  function onChange(to: number) {
    // A screen reader's swipe moves from the value that was held, and means a move from the playhead.
    if (isTouchScreen && playback.state.playing) stopAt(playback, playback.state.time + to - value);
    else playback.seek(to);
  }

  return (
    <>
      <div className="scrubber">
        <input
          type="range"
          aria-label={messages.text("timeline")}
          min={timeline.start}
          max={timeline.end}
          // WebKit reads "any" as a step of 0, so VoiceOver's swipe would not move it. With none, it moves 5%.
          step={isTouchScreen ? undefined : "any"}
          value={value}
          aria-valuenow={value}
          aria-valuetext={messages.text("timeSpoken", {
            now: spokenTime(toSeconds(timeline, value), messages),
            total: spokenTime(duration, messages),
          })}
          disabled={duration === 0}
          onKeyDown={onKeyDown}
          onChange={({ currentTarget }) => onChange(currentTarget.valueAsNumber)}
          onPointerDown={() => {
            // The thumb can't be dragged while it is held still.
            if (isTouchScreen) playback.pause();
          }}
          {...focusProps}
        />
        <div className="track" aria-hidden>
          <span className="played" style={{ inlineSize: played }} />
          {cues && duration > 0 && <CueMarks cues={cues} duration={duration} />}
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
