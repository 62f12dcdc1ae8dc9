import type { TimeCode } from "../usd/index.ts";
import { DEFAULT } from "./attribute-names.ts";
import { byPriority } from "./order.ts";
import type { WordReader } from "./prim-words.ts";
import { spansOf, tidyTime } from "./spans.ts";
import type { Track } from "./tracks.ts";
import type { Cue, Timeline } from "./types.ts";

/** By start, then priority; the sort is stable, so the tracks' tree order settles the rest. */
export function cuesOf(tracks: readonly Track[], timeline: Timeline, reader: WordReader): Cue[] {
  const seconds = (time: TimeCode) => (time - tidyTime(timeline.start)) / timeline.timeCodesPerSecond;
  return tracks
    .flatMap(({ prim, kind, instance, versions: [chosen] }) =>
      spansOf(chosen, timeline).map(({ text, start, end }) => ({
        path: prim.path,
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
