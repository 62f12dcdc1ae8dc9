import type { Cue } from "../../narration/types.ts";

/** Seconds go to time codes and back with rounding, so times this close are the same moment. */
export const SAME_MOMENT = 1e-6;

const BLOCK_SIZE = 256;
/** For each list of cues, the latest end in each block, so that a search can skip blocks that are over. */
const blockEndsCache = new WeakMap<readonly Cue[], number[]>();

/**
 * The cues in force at a time, in their own order, from cues sorted by start. At `duration`, the end of
 * the timeline, the cues that ran up to it still hold, unless one that starts there replaces them.
 */
export function activeCues(cues: readonly Cue[], seconds: number, duration: number): Cue[] {
  const atEnd = seconds >= duration - SAME_MOMENT;
  const endsAfter = atEnd ? duration - SAME_MOMENT : seconds + SAME_MOMENT;
  const started = countStarted(cues, seconds);
  const active = blockEnds(cues).flatMap((latestEnd, block) => {
    const first = block * BLOCK_SIZE;
    if (first >= started || latestEnd <= endsAfter) return [];
    return cues.slice(first, Math.min(first + BLOCK_SIZE, started)).filter(({ end }) => end > endsAfter);
  });
  if (!atEnd) return active;
  const latest = new Map(active.map((cue) => [trackOf(cue), cue]));
  return active.filter((cue) => latest.get(trackOf(cue)) === cue);
}

/** The cues that start after `from`, up to and including `to`. */
export function cuesCrossed(cues: readonly Cue[], from: number, to: number): Cue[] {
  return cues.slice(countStarted(cues, from), countStarted(cues, to));
}

/** The cues that start at a time. */
export function cuesStartingAt(cues: readonly Cue[], seconds: number): Cue[] {
  return cuesCrossed(cues, seconds - 2 * SAME_MOMENT, seconds);
}

/** The first cue that starts after a time. */
export function cueAfter(cues: readonly Cue[], seconds: number): Cue | undefined {
  return cues[countStarted(cues, seconds)];
}

/** The last cue that starts before a time. */
export function cueBefore(cues: readonly Cue[], seconds: number): Cue | undefined {
  return cues[countStarted(cues, seconds - 2 * SAME_MOMENT) - 1];
}

/** Names the text that a cue is one value of, whatever the language. */
export function trackOf({ path, kind, instance }: Cue): string {
  return `${path} ${kind} ${instance}`;
}

/** Overlapping captions share samples, a text to a line. Lines that carry on from the cue before are no news. */
export function whatIsNew(cue: Cue, before: Cue): Cue[] {
  if (Math.abs(cue.start - before.end) > SAME_MOMENT) return [cue];
  const heard = new Set(before.text.split("\n"));
  const text = cue.text
    .split("\n")
    .filter((line) => !heard.has(line))
    .join("\n");
  return text.trim() === "" ? [] : [{ ...cue, text }];
}

function countStarted(cues: readonly Cue[], seconds: number): number {
  let low = 0;
  let high = cues.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((cues[middle]?.start ?? Infinity) <= seconds + SAME_MOMENT) low = middle + 1;
    else high = middle;
  }
  return low;
}

function blockEnds(cues: readonly Cue[]): number[] {
  const ends =
    blockEndsCache.get(cues) ??
    Array.from({ length: Math.ceil(cues.length / BLOCK_SIZE) }, (_, block) =>
      Math.max(...cues.slice(block * BLOCK_SIZE, (block + 1) * BLOCK_SIZE).map(({ end }) => end)),
    );
  blockEndsCache.set(cues, ends);
  return ends;
}

/** The same in every language, so that a change of language repeats nothing. */
export const keyOf = (cue: Cue) => `${trackOf(cue)} ${cue.start}`;
