import type { Cue } from "../../../types.ts";
import type { Context } from "../context.ts";
import { eventSentence, type MotionGroup, secondsAt } from "./wording.ts";

const MAX_CUES = 12;
const WORDS_PER_SECOND = 3;
/** A cue may wait this many seconds for another to end, if what it tells of is still going on. */
const MAX_WAIT_SECONDS = 4;

/** A few cues that don't overlap. Every group's first event is scheduled before any group's second. */
export function cuesFor(context: Context, motionGroups: readonly MotionGroup[]): Cue[] {
  const { objectIndex, phrases, timeline } = context;
  const duration = secondsAt(context, timeline.end);
  const wanted = motionGroups
    .flatMap((motionGroup) =>
      motionGroup.timedEvents.map((timedEvent, turn) => ({ motionGroup, timedEvent, turn })),
    )
    .sort((a, b) => a.turn - b.turn);
  const cues: Cue[] = [];
  for (const { motionGroup, timedEvent } of wanted) {
    if (cues.length === MAX_CUES) break;
    const text = eventSentence(context, timedEvent, motionGroup.subject, false);
    const length = Math.max(1, text.split(" ").length / WORDS_PER_SECOND);
    const from = secondsAt(context, timedEvent.from ?? timedEvent.cueAt ?? timeline.start);
    const latest = Math.min(
      from + MAX_WAIT_SECONDS,
      Math.max(from + 1, secondsAt(context, timedEvent.to ?? timeline.end) - 1),
    );
    const start = [
      from,
      ...cues.map(({ end }) => end).filter((end) => end > from && end <= latest && end < duration),
    ]
      .sort((a, b) => a - b)
      .find((time) => cues.every((cue) => cue.end <= time || cue.start >= time + length));
    if (start === undefined) continue;
    const end = Math.round((start + length) * 10) / 10;
    cues.push({
      path: motionGroup.lead.path,
      speaker: objectIndex.nameOf(motionGroup.lead),
      ofScene: false,
      kind: "caption",
      instance: "default",
      start,
      end: start < duration ? Math.min(end, duration) : start + 1,
      text,
      lang: phrases.lang,
      priority: "standard",
      generated: true,
    });
  }
  return cues.sort((a, b) => a.start - b.start);
}
