import { checkLimit, type Prim, type Stage, type TimeCode } from "../usd/index.ts";
import { DEFAULT } from "./attribute-names.ts";
import { byPriority } from "./order.ts";
import type { WordReader } from "./prim-words.ts";
import { spansOf, tidyTime } from "./spans.ts";
import { LATEST } from "./timeline.ts";
import type { CueTrack } from "./tracks.ts";
import type { Cue, Text, Timeline } from "./types.ts";

const plain = ({ text, lang }: Text): Text => ({ text, lang });

/** Refuses a stage that has too many cues, without making them. */
export function checkCues(
  { limits, identifier }: Stage,
  tracks: readonly CueTrack[],
  timeline: Timeline,
): void {
  const chosen = tracks.map(({ versions }) => versions[0]);
  if (chosen.reduce((sum, { attribute }) => sum + attribute.timeSamples.length, 0) <= limits.cues) return;
  let count = 0;
  for (const source of chosen) {
    count += spansOf(source, timeline).length;
    checkLimit("cues", count, limits, identifier);
  }
}

/** By start, then priority; the sort is stable, so the tracks' tree order settles the rest. */
export function cuesOf(
  tracks: readonly CueTrack[],
  timeline: Timeline,
  reader: WordReader,
  scene: Prim | undefined,
): Cue[] {
  const seconds = (time: TimeCode) =>
    Math.min(LATEST, (time - tidyTime(timeline.start)) / timeline.timeCodesPerSecond);
  return tracks
    .flatMap(({ prim, kind, instance, versions: [chosen] }) =>
      spansOf(chosen, timeline).map(({ text, start, end }, i, spans) => ({
        path: prim.path,
        speaker: plain(
          reader.label(prim, kind === "label" && instance === DEFAULT ? spans[i - 1]?.start : start),
        ),
        ofScene: prim.path === scene?.path,
        kind,
        instance,
        start: seconds(start),
        end: seconds(end),
        text,
        priority: reader.priority(prim, kind === "caption" ? DEFAULT : instance, start),
        lang: chosen.lang,
        generated: false,
      })),
    )
    .sort((a, b) => a.start - b.start || byPriority(a, b));
}
