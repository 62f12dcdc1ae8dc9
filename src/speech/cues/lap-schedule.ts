import type { MergedCue } from "./backlog.ts";

/** Words that begin within this long of their moment are on time. */
const MAX_DELAY_MS = 1000;
/** The count of left-out cues takes the place of other cues no more often than this. */
const COUNT_INTERVAL_MS = 15_000;

/**
 * Keeps a loop's speech in step. A loop has no end at which to catch up, so late words must not run into
 * the next lap. Times are the clock's.
 */
export class LapSchedule {
  readonly #nextLapAt: () => number;
  #lap = 0;
  /** When this lap's first cue is due, or was. */
  #beganAt = -Infinity;
  /** The latest lap in which a cue was skipped, and the latest in which one was said. */
  #skippedIn = -1;
  #saidIn = -1;
  #countedAt = -Infinity;

  /** `nextLapAt` gives when the next lap's first cue is due: Infinity without a loop. */
  constructor(nextLapAt: () => number) {
    this.#nextLapAt = nextLapAt;
  }

  get lap(): number {
    return this.#lap;
  }

  beginLap(firstCueAt: number): void {
    this.#lap++;
    this.#beganAt = firstCueAt;
  }

  /**
   * Whether to leave out a cue that would be spoken from `start` to `end`. One that is on time may overrun
   * its lap, unless it is of ordinary priority and the lap has already proved too short.
   */
  skips({ batch: { since, lap }, priority }: MergedCue, start: number, end: number): boolean {
    if (end <= (lap < this.#lap ? this.#beganAt : this.#nextLapAt())) return false;
    const isOnTime = start - since <= MAX_DELAY_MS;
    if (isOnTime && (this.#skippedIn !== lap || priority === "high")) return false;
    this.#skippedIn = lap;
    return true;
  }

  /** Whether a count that ends then leaves the next lap on time. */
  fitsCount(end: number): boolean {
    return end <= this.#nextLapAt() + MAX_DELAY_MS;
  }

  /**
   * Notes a cue as said, and answers whether the count must follow it. In a loop with no gap for the count,
   * it follows a lap's first cue, so that the lap still starts on time.
   */
  noteCue({ batch: { lap } }: MergedCue, now: number): boolean {
    const isFirst = this.#saidIn !== lap && this.#beganAt > -Infinity;
    this.#saidIn = lap;
    return isFirst && this.#nextLapAt() < Infinity && now - this.#countedAt >= COUNT_INTERVAL_MS;
  }

  noteCount(now: number): void {
    this.#countedAt = now;
  }

  /** The listener has moved or paused the playhead, so earlier laps no longer matter. */
  reset(): void {
    this.beginLap(-Infinity);
  }
}
