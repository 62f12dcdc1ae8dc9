import { type KeyboardEvent, memo } from "react";
import type { Cue } from "../../narration/index.ts";
import { durationOf, toSeconds } from "../../speech/index.ts";
import { useStillWhilePlaying } from "../state/use-still-while-playing.ts";
import { useMessages, useViewer, useViewerState } from "../state/viewer-context.ts";
import { shownTime, spokenTime } from "./time-text.ts";
import { TIMELINE_KEYS } from "./timeline-keys.ts";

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
  const [value, focusProps] = useStillWhilePlaying(time);
  const duration = durationOf(timeline);
  const seconds = toSeconds(timeline, time);
  const played = `${duration > 0 ? (seconds / duration) * 100 : 0}%`;

  function onKeyDown(event: KeyboardEvent) {
    const action = TIMELINE_KEYS.get(event.key);
    if (!action || event.ctrlKey || event.altKey || event.metaKey) return;
    event.preventDefault();
    action(playback);
  }

  return (
    <>
      <div className="scrubber">
        <input
          type="range"
          aria-label={messages.text("timeline")}
          min={timeline.start}
          max={timeline.end}
          step="any"
          value={value}
          aria-valuenow={value}
          aria-valuetext={messages.text("timeSpoken", {
            now: spokenTime(toSeconds(timeline, value), messages),
            total: spokenTime(duration, messages),
          })}
          disabled={duration === 0}
          onKeyDown={onKeyDown}
          onChange={({ currentTarget }) => playback.seek(currentTarget.valueAsNumber)}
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
