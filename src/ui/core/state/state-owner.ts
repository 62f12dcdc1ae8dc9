import { createStore, type StoreApi } from "zustand/vanilla";
import type { Cancel, Clock } from "../../../speech/index.ts";

export const isSameKey = (a: readonly unknown[], b: readonly unknown[]) =>
  a.length === b.length && a.every((part, i) => Object.is(part, b[i]));

/**
 * Owns stores, watchers and timers, and ends them when it is disposed. All the stores of one viewer notify the
 * same listeners, so a watcher may read any of them.
 */
export class StateOwner {
  readonly clock: Clock;
  readonly #listeners: Set<() => void>;
  readonly #cleanups = new Set<() => void>();
  #isDisposed = false;

  constructor(clock: Clock, parent?: StateOwner) {
    this.clock = clock;
    this.#listeners = parent ? parent.#listeners : new Set();
  }

  get isDisposed(): boolean {
    return this.#isDisposed;
  }

  createStore<State>(initial: State): StoreApi<State> {
    const store = createStore(() => initial);
    store.subscribe(() => {
      for (const listener of this.#listeners) listener();
    });
    return store;
  }

  /** Calls the listener after each change to any of the viewer's stores. */
  readonly subscribe = (listener: () => void): Cancel => {
    this.#listeners.add(listener);
    return this.onDispose(() => this.#listeners.delete(listener));
  };

  /** Calls `react` whenever one of the values that `read` lists is replaced. */
  watch<const Values extends readonly unknown[]>(
    read: () => Values,
    react: (now: Values, before: Values) => void,
  ): Cancel {
    let last = read();
    return this.subscribe(() => {
      const [now, before] = [read(), last];
      if (isSameKey(now, before)) return;
      last = now;
      react(now, before);
    });
  }

  after(milliseconds: number, action: () => void): Cancel {
    return this.clock.after(milliseconds, () => this.#isDisposed || action());
  }

  /** The result runs the cleanup early. An owner that is already disposed runs it at once. */
  onDispose(cleanup: () => void): Cancel {
    if (this.#isDisposed) cleanup();
    else this.#cleanups.add(cleanup);
    return () => this.#cleanups.delete(cleanup) && cleanup();
  }

  dispose(): void {
    this.#isDisposed = true;
    for (const cleanup of this.#cleanups) cleanup();
    this.#cleanups.clear();
  }
}

/** Gives each owner one slice of state, made when it is first asked for. So no slice depends on an order of creation. */
export function slice<Owner extends StateOwner, Slice extends object>(create: (owner: Owner) => Slice) {
  const slices = new WeakMap<Owner, Slice>();
  return (owner: Owner): Slice => {
    const made = slices.get(owner) ?? create(owner);
    slices.set(owner, made);
    return made;
  };
}
