import type { Cancel, Clock } from "./clock.ts";

interface Timer {
  readonly due: number;
  readonly action: () => void;
}

/** A clock that moves only when told to. */
export class ManualClock implements Clock {
  #now = 0;
  readonly #timers = new Set<Timer>();

  now(): number {
    return this.#now;
  }

  after(milliseconds: number, action: () => void): Cancel {
    const timer = { due: this.#now + milliseconds, action };
    this.#timers.add(timer);
    return () => this.#timers.delete(timer);
  }

  /** Lets time pass, running each timer when it is due. */
  advance(milliseconds: number): void {
    const until = this.#now + milliseconds;
    for (let timer = this.#earliest(); timer && timer.due <= until; timer = this.#earliest()) {
      this.#timers.delete(timer);
      this.#now = Math.max(this.#now, timer.due);
      timer.action();
    }
    this.#now = until;
  }

  /** Lets time pass as on a busy page: timers run late, all at the end. */
  stall(milliseconds: number): void {
    this.#now += milliseconds;
    this.advance(0);
  }

  #earliest(): Timer | undefined {
    return [...this.#timers].sort((a, b) => a.due - b.due)[0];
  }
}
