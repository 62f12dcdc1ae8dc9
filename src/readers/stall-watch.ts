export interface Timers {
  /** Gives a function that cancels the call. */
  after(ms: number, call: () => void): () => void;
}

export const SYSTEM_TIMERS: Timers = {
  after(ms, call) {
    const timer = setTimeout(call, ms);
    return () => clearTimeout(timer);
  },
};

export const STALL_SECONDS = 30;

/**
 * Calls `onStall` once `progress` has stood still for too long, unless the function that it gives is called first.
 * It counts ticks, so that time which the thread spends parsing, or the device asleep, is not held against a server.
 */
export function watchForStall(timers: Timers, progress: () => number, onStall: () => void): () => void {
  let [last, stillFor] = [progress(), 0];
  let cancel = timers.after(1000, tick);
  function tick(): void {
    const now = progress();
    [last, stillFor] = [now, now === last ? stillFor + 1 : 0];
    if (stillFor >= STALL_SECONDS) onStall();
    else cancel = timers.after(1000, tick);
  }
  return () => cancel();
}
