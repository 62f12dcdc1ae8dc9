import type { Cue, Priority, Text } from "../../narration/types.ts";

/** Their order, and how long words may wait and still be worth saying once their cue is over. */
const PRIORITIES: Record<Priority, { readonly rank: number; readonly patienceMs: number }> = {
  high: { rank: 0, patienceMs: 12_000 },
  standard: { rank: 1, patienceMs: 6000 },
  low: { rank: 2, patienceMs: 3000 },
};

/** The same words from one prim or many. */
export interface Chorus {
  readonly words: Text;
  /** By path. */
  readonly cues: Map<string, Cue>;
  /** When it began to wait, by the clock. */
  readonly since: number;
  priority: Priority;
}

const byPriority = (a: { priority: Priority }, b: { priority: Priority }) =>
  PRIORITIES[a.priority].rank - PRIORITIES[b.priority].rank;

/** The cues that are due but not yet said: merged, most important first, and never many. */
export class Backlog {
  #waiting: Chorus[] = [];
  #leftOut = 0;

  get next(): Chorus | undefined {
    return this.#waiting[0];
  }

  /** How many cues there was no room or time for. */
  get leftOut(): number {
    return this.#leftOut;
  }

  /** Beyond `room` utterances, the least important go, and of those the oldest. */
  add(cues: readonly Cue[], now: number, room: number): void {
    const byWords = new Map(this.#waiting.map((chorus) => [chorus.words.text, chorus]));
    for (const cue of cues) {
      const { text, lang, path, priority } = cue;
      let chorus = byWords.get(text);
      // A prim that says its words again is repeating them, not joining in.
      if (!chorus || (chorus.cues.get(path) ?? cue).start !== cue.start) {
        chorus = { words: { text, lang }, cues: new Map(), since: now, priority };
        byWords.set(text, chorus);
        this.#waiting.push(chorus);
      }
      chorus.cues.set(path, cue);
      if (byPriority(cue, chorus) < 0) chorus.priority = priority;
    }
    const kept = new Set(
      this.#waiting.toSorted((a, b) => byPriority(a, b) || b.since - a.since).slice(0, room),
    );
    this.#leaveOut((chorus) => !kept.has(chorus));
    this.#waiting.sort(byPriority);
  }

  /** Leaves out what has waited too long and is no longer true at the playhead. */
  expire(now: number, isOver: (cue: Cue) => boolean): void {
    this.#leaveOut(
      ({ since, priority, cues }) =>
        now - since > PRIORITIES[priority].patienceMs && [...cues.values()].every(isOver),
    );
  }

  /** Forgets cues that the listener has moved on from, so they don't count as left out. */
  forget(isStale: (cue: Cue) => boolean): void {
    for (const { cues } of this.#waiting) {
      for (const cue of cues.values()) if (isStale(cue)) cues.delete(cue.path);
    }
    this.#waiting = this.#waiting.filter(({ cues }) => cues.size > 0);
  }

  removeNext(): void {
    this.#waiting.shift();
  }

  clearLeftOut(): void {
    this.#leftOut = 0;
  }

  #leaveOut(test: (chorus: Chorus) => boolean): void {
    this.#waiting = this.#waiting.filter((chorus) => {
      if (!test(chorus)) return true;
      this.#leftOut += chorus.cues.size;
      return false;
    });
  }
}
