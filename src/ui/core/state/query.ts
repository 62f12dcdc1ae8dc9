import { isSameKey, type StateOwner } from "./state-owner.ts";

export interface QueryOptions<Answer> {
  /** All that the answer depends on. The query runs again when any of it changes. */
  key(): readonly unknown[];
  /** The query doesn't start while this holds. */
  waits?(): boolean;
  /** The signal aborts when the key changes. */
  fetch(signal: AbortSignal): Answer | Promise<Answer>;
  /** Not called for an answer whose key has changed since. */
  onAnswer?(answer: Answer): void;
  /** Passes on those answers too, for a key that may change faster than the worker answers. */
  readonly takesStaleAnswers?: boolean;
  /** Starts without waiting for the run before, for long work that watches its signal. */
  readonly overlaps?: boolean;
}

export interface Query {
  /** Resolves when the answer for the present key has been passed on, or the query waits. */
  settled(): Promise<void>;
  /** Skips the run for the present key, whose answer has come with a change. */
  skip(): void;
  stop(): void;
}

/** Keeps an answer of the worker's up to date. It runs one request at a time, so that none can queue up. */
export function startQuery<Answer>(
  owner: StateOwner,
  options: QueryOptions<Answer>,
  onError: (error: unknown) => void,
): Query {
  let asked: { key: readonly unknown[]; control: AbortController } | null = null;
  let running: Promise<void> | null = null;
  let isScheduled = false;
  let isStopped = false;

  function abort(): void {
    asked?.control.abort();
    asked = null;
  }

  async function run(key: readonly unknown[], signal: AbortSignal): Promise<void> {
    const answer = await options.fetch(signal);
    const isCurrent = !signal.aborted && isSameKey(key, options.key());
    if (isCurrent || (options.takesStaleAnswers && !isStopped)) options.onAnswer?.(answer);
  }

  function update(): void {
    isScheduled = false;
    if (isStopped) return;
    const key = options.key();
    if (asked && isSameKey(asked.key, key)) return;
    abort();
    if ((running && !options.overlaps) || options.waits?.()) return;
    asked = { key, control: new AbortController() };
    const started: Promise<void> = run(key, asked.control.signal)
      .catch(onError)
      .then(() => {
        if (running === started) running = null;
        update();
      });
    running = started;
  }

  /** In a microtask, so that changes which come together make one request. */
  function schedule(): void {
    if (!isScheduled) queueMicrotask(update);
    isScheduled = true;
  }

  const unsubscribe = owner.subscribe(schedule);
  schedule();
  return {
    async settled() {
      for (update(); running; update()) await running;
    },
    skip() {
      abort();
      asked = { key: options.key(), control: new AbortController() };
    },
    stop: owner.onDispose(() => {
      isStopped = true;
      unsubscribe();
      abort();
    }),
  };
}
