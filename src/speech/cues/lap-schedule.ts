import type { Cue } from "../../narration/types.ts";
import { keyOf } from "../timing/cue-times.ts";
import type { MergedCue } from "./backlog.ts";

/** Words that begin within this long of their moment are on time. */
const MAX_DELAY_MS = 1000;
/** Words that end within their lap may begin this late. No priority's cues expire sooner. */
const MAX_WAIT_MS = 3000;
/** The count of left-out cues takes the place of other cues no more often than this. */
const COUNT_INTERVAL_MS = 15_000;
/** The count displaces a missed cue only once in this many laps, or it could displace the same one for ever. */
const COUNT_INTERVAL_LAPS = 3;
/** Speaking times are estimates, so a cue that has been missed more often than this is not made to wait at all. */
const MAX_MISSES = 2;

/** A cue that is still to be said. */
export interface Turn {
  readonly cue: Cue;
  readonly dueAt: number;
  /** When the lap after its own begins. */
  readonly lapEndsAt: number;
}

/** What the schedule needs to know of the loop. */
export interface Loop {
  /** When the next lap's first cue is due: Infinity without a loop. */
  nextLapAt(): number;
  /** The cues that playback will reach before then, each once. */
  turnsBefore(time: number): Turn[];
  waiting(): readonly MergedCue[];
  speakingTime(cue: Cue): number;
}

/**
 * Keeps a loop's speech in step. A loop has no end at which to catch up, so late words must not run into
 * the next lap. Cues give way to those missed in more laps, so that all are said in turn. Times are the clock's.
 */
export class LapSchedule {
  readonly #loop: Loop;
  /** In how many laps each cue has come due since it was last said. */
  readonly #timesDue = new Map<string, number>();
  #lap = 0;
  /** When this lap's first cue is due, or was. */
  #beganAt = -Infinity;
  /** The latest lap in which a cue was skipped, and the latest in which one was said. */
  #skippedIn = -1;
  #saidIn = -1;
  #countedIn = -1;
  #countedAt = -Infinity;

  constructor(loop: Loop) {
    this.#loop = loop;
  }

  get lap(): number {
    return this.#lap;
  }

  beginLap(firstCueAt: number): void {
    this.#lap++;
    this.#beganAt = firstCueAt;
  }

  noteDue(cues: readonly Cue[]): void {
    if (this.#loop.nextLapAt() === Infinity) this.#timesDue.clear();
    else for (const key of cues.map(keyOf)) this.#timesDue.set(key, (this.#timesDue.get(key) ?? 0) + 1);
  }

  /**
   * A waiting cue's claim to be spoken: the number of consecutive laps in which it was skipped. High priority
   * adds 0.5, to break ties.
   */
  claimOf({ cues, priority }: MergedCue): number {
    let misses = 0;
    for (const cue of cues.values()) misses = Math.max(misses, this.#missesOf(cue, true));
    return misses + (priority === "high" ? 0.5 : 0);
  }

  /**
   * Whether to leave out a cue that would be spoken from `start` to `end`. One that is on time may overrun
   * its lap, unless it has no claim and the lap has already proved too short.
   */
  skips(merged: MergedCue, start: number, end: number): boolean {
    const { since, lap } = merged.batch;
    const claim = this.claimOf(merged);
    const mayOverrun = start - since <= MAX_DELAY_MS && (this.#skippedIn !== lap || claim > 0);
    if ((end <= this.#endOfLap(lap) || mayOverrun) && !this.#displaces(start, end, claim)) return false;
    this.#skippedIn = lap;
    return true;
  }

  /**
   * Whether the count of skipped cues may be spoken from `start` to `end`. Unless the count is overdue, it must not
   * make the next lap late.
   */
  fitsCount(start: number, end: number, isOverdue: boolean): boolean {
    const nextLapAt = this.#loop.nextLapAt();
    if (!isOverdue && end > nextLapAt + MAX_DELAY_MS) return false;
    const lap = start < nextLapAt ? this.#lap : this.#lap + 1;
    const isRare = lap - this.#countedIn >= COUNT_INTERVAL_LAPS && this.#isCountOverdue(start);
    return isRare || !this.#displaces(start, end, 0);
  }

  /**
   * Notes a cue as said, and answers whether the count is overdue. In a loop with no gap for the count,
   * it follows the first cue said in a lap, where it is least likely to delay the next lap.
   */
  noteCue({ batch: { lap }, cues }: MergedCue, now: number): boolean {
    for (const cue of cues.values()) this.#timesDue.delete(keyOf(cue));
    const isFirst = this.#saidIn !== lap && this.#beganAt > -Infinity;
    this.#saidIn = lap;
    return isFirst && this.#loop.nextLapAt() < Infinity && this.#isCountOverdue(now);
  }

  noteCount(now: number): void {
    this.#countedAt = now;
    this.#countedIn = this.#lap;
  }

  /** The listener has moved or paused the playhead, so earlier laps no longer matter. */
  reset(): void {
    // The first cues to be missed get the next lap, ahead of their count.
    this.#countedIn = this.#lap;
    this.beginLap(-Infinity);
    this.#timesDue.clear();
  }

  #isCountOverdue(time: number): boolean {
    return time - this.#countedAt >= COUNT_INTERVAL_MS;
  }

  #endOfLap(lap: number): number {
    return lap < this.#lap ? this.#beganAt : this.#loop.nextLapAt();
  }

  /** A cue that is waiting has not yet missed its latest turn. */
  #missesOf(cue: Cue, isWaiting: boolean): number {
    return Math.max(0, (this.#timesDue.get(keyOf(cue)) ?? 0) - (isWaiting ? 1 : 0));
  }

  /** Whether speaking from `start` to `end` would crowd out a cue with more misses than `claim`. */
  #displaces(start: number, end: number, claim: number): boolean {
    if (this.#loop.nextLapAt() === Infinity) return false;
    const waiting = this.#loop.waiting().flatMap(({ cues, batch: { since, lap } }) => {
      const lapEndsAt = this.#endOfLap(lap);
      return [...cues.values()].map((cue) => ({ cue, dueAt: since, lapEndsAt }));
    });
    const pending = new Set(waiting.map(({ cue }) => keyOf(cue)));
    return [...waiting, ...this.#loop.turnsBefore(end)].some(({ cue, dueAt, lapEndsAt }) => {
      const misses = this.#missesOf(cue, pending.has(keyOf(cue)));
      if (misses <= claim) return false;
      const length = this.#loop.speakingTime(cue);
      const fits = (at: number) => at - dueAt <= MAX_WAIT_MS && at + length <= lapEndsAt;
      const isOnTime = (at: number) => at - dueAt <= MAX_DELAY_MS;
      const canFollow = fits(end) || (isOnTime(end) && end + length <= lapEndsAt + MAX_DELAY_MS);
      return (isOnTime(start) || fits(start)) && (misses > MAX_MISSES || !canFollow);
    });
  }
}
