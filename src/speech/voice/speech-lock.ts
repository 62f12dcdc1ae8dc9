/** For each engine, the lock's holder and then those that wait for it. */
const queues = new WeakMap<SpeechSynthesis, (() => void)[]>();

export interface SpeechLock {
  /** Calls `speak` when the lock is free, which may be at once. */
  acquire(speak: () => void): void;
  /** Gives up the lock, or the wait for it. */
  release(): void;
}

/** A page has one speech engine, whose `cancel` silences every viewer, so only one may use it at a time. */
export function createSpeechLock(synthesis: SpeechSynthesis): SpeechLock {
  const queue = queues.get(synthesis) ?? [];
  queues.set(synthesis, queue);
  let request: (() => void) | null = null;

  function release(): void {
    const index = request ? queue.indexOf(request) : -1;
    request = null;
    if (index >= 0) queue.splice(index, 1);
    if (index === 0) queue[0]?.();
  }

  return {
    release,
    acquire(speak) {
      release();
      request = speak;
      if (queue.push(speak) === 1) speak();
    },
  };
}
