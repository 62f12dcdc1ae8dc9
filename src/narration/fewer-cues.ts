import type { Diagnostic } from "../usd/index.ts";
import { nameOfLanguage } from "./language.ts";
import type { Source } from "./sources.ts";
import { spansOf } from "./spans.ts";
import type { CueTrack } from "./tracks.ts";
import type { Timeline } from "./types.ts";

interface Count {
  readonly source: Source;
  readonly cues: number;
}

interface Shortfall {
  readonly track: CueTrack;
  readonly chosen: Count;
  readonly fullest: Count;
}

function shortfallOf(track: CueTrack, timeline: Timeline): Shortfall[] {
  // Only the winning form of each language can ever be heard.
  const rivals = track.versions.filter((source, i) => source.tag !== track.versions[i - 1]?.tag);
  if (rivals.length < 2) return [];
  const counts = rivals.map((source) => ({ source, cues: spansOf(source, timeline).length }));
  const [chosen] = counts;
  const fullest = counts.reduce((max, count) => (count.cues > max.cues ? count : max));
  return chosen && chosen !== fullest ? [{ track, chosen, fullest }] : [];
}

function nameOf({ source: { tag, lang } }: Count): string {
  if (tag !== null) return nameOfLanguage(tag);
  return lang === null ? "the untagged text" : `the untagged text, which is ${nameOfLanguage(lang)}`;
}

/** Warns that a language lacks cues. It does so once, however many instances share the gap. */
export function fewerCuesWarnings(tracks: readonly CueTrack[], timeline: Timeline): Diagnostic[] {
  const [first, ...others] = tracks.flatMap((track) => shortfallOf(track, timeline));
  if (!first) return [];
  const { track, chosen, fullest } = first;
  const sentences = [
    `There are fewer cues in ${nameOf(chosen)} than in ${nameOf(fullest)}.`,
    `${track.prim.path} has ${chosen.cues} in ${chosen.source.attribute.name}`,
    `and ${fullest.cues} in ${fullest.source.attribute.name}.`,
  ];
  if (others.length === 1) sentences.push("One other text also lacks cues.");
  if (others.length > 1) sentences.push(`${others.length} other texts also lack cues.`);
  return [{ code: "fewer-cues", severity: "warning", message: sentences.join(" "), path: track.prim.path }];
}
