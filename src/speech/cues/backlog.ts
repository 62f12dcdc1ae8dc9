import type { Cue, Priority, Text } from "../../narration/types.ts";

/** Their order, and how long words may wait and still be worth saying once their cue is over. */
const PRIORITIES: Record<Priority, { readonly rank: number; readonly maxWaitMs: number }> = {
  high: { rank: 0, maxWaitMs: 12_000 },
  standard: { rank: 1, maxWaitMs: 6000 },
  low: { rank: 2, maxWaitMs: 3000 },
};

/** The same words from one prim or many. */
export interface MergedCue {
  readonly words: Text;
  /** By path. */
  readonly cues: Map<string, Cue>;
  readonly batch: Batch;
  priority: Priority;
}

/** The cues that came due together. */
export interface Batch {
  /** When, by the clock. */
  readonly since: number;
  /** In which lap of a loop. */
  readonly lap: number;
}

const byPriority = (a: { priority: Priority }, b: { priority: Priority }) =>
  PRIORITIES[a.priority].rank - PRIORITIES[b.priority].rank;

/** The cues that are due but not yet said: merged, by lap and then priority, and never many. */
export class Backlog {
  #waiting: MergedCue[] = [];
  #leftOut = 0;

  get next(): MergedCue | undefined {
    return this.#waiting[0];
  }

  get waiting(): readonly MergedCue[] {
    return this.#waiting;
  }

  /** How many cues there was no room or time for. */
  get leftOut(): number {
    return this.#leftOut;
  }

  /** Beyond `capacity` utterances, those with the least claim go, then the least important, then the oldest. */
  add(cues: readonly Cue[], batch: Batch, capacity: number, claimOf: (merged: MergedCue) => number): void {
    const byWords = new Map(
      this.#waiting
        .filter((merged) => merged.batch.lap === batch.lap)
        .map((merged) => [merged.words.text, merged]),
    );
    for (const cue of cues) {
      const { text, lang, path, priority } = cue;
      let merged = byWords.get(text);
      // A prim that says its words again gets a separate entry.
      if (!merged || (merged.cues.get(path) ?? cue).start !== cue.start) {
        merged = { words: { text, lang }, cues: new Map(), batch, priority };
        byWords.set(text, merged);
        this.#waiting.push(merged);
      }
      merged.cues.set(path, cue);
      if (byPriority(cue, merged) < 0) merged.priority = priority;
    }
    const byClaim = (a: MergedCue, b: MergedCue) =>
      claimOf(b) - claimOf(a) || byPriority(a, b) || b.batch.since - a.batch.since;
    const kept = new Set(this.#waiting.toSorted(byClaim).slice(0, capacity));
    this.#leaveOut((merged) => !kept.has(merged));
    this.#waiting.sort((a, b) => a.batch.lap - b.batch.lap || byPriority(a, b));
  }

  /** Leaves out what has waited too long and is no longer true at the playhead. */
  expire(now: number, isOver: (cue: Cue) => boolean): void {
    this.#leaveOut(
      ({ batch, priority, cues }) =>
        now - batch.since > PRIORITIES[priority].maxWaitMs && [...cues.values()].every(isOver),
    );
  }

  /** Forgets cues that the listener no longer wants, so they don't count as left out. */
  forget(isStale: (cue: Cue) => boolean): void {
    for (const { cues } of this.#waiting) {
      for (const cue of cues.values()) if (isStale(cue)) cues.delete(cue.path);
    }
    this.#waiting = this.#waiting.filter(({ cues }) => cues.size > 0);
  }

  removeNext(): void {
    this.#waiting.shift();
  }

  removeAll(): MergedCue[] {
    return this.#waiting.splice(0);
  }

  addLeftOut(count: number): void {
    this.#leftOut += count;
  }

  clearLeftOut(): void {
    this.#leftOut = 0;
  }

  #leaveOut(test: (merged: MergedCue) => boolean): void {
    this.#waiting = this.#waiting.filter((merged) => {
      if (!test(merged)) return true;
      this.#leftOut += merged.cues.size;
      return false;
    });
  }
}
