import type { DraftStorage } from "../../../core/storage/draft-storage.ts";

export type Refusal = "full" | "refused";

/** The storage, made safe to call. What it won't take is held here, for as long as the page lasts. */
export function createShelf(storage: DraftStorage | undefined) {
  const held = new Map<string, { text: string | null; isAtRisk: boolean }>();
  let stopWarning: (() => void) | undefined;

  function attempt<Value>(read: () => Value): Value | undefined {
    try {
      return read();
    } catch {
      // Storage that can't be read can't be written either, and is reported then.
      return undefined;
    }
  }

  function store(key: string, text: string | null): Refusal | null {
    if (!storage) return "refused";
    try {
      storage.write(key, text);
      return null;
    } catch (error) {
      return error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "refused";
    }
  }

  function warn(isWanted: boolean): void {
    stopWarning?.();
    stopWarning = isWanted ? storage?.warnBeforeLeaving() : undefined;
  }

  return {
    keys: () => [...new Set([...(attempt(() => storage?.keys()) ?? []), ...held.keys()])],

    read(key: string): string | null {
      const entry = held.get(key);
      return entry ? entry.text : (attempt(() => storage?.read(key)) ?? null);
    },

    /** Whether the storage itself has that text. */
    holds: (key: string, text: string) => attempt(() => storage?.read(key)) === text,

    /** `isAtRisk` is for edits that exist nowhere else. Null if it was stored. */
    write(key: string, text: string | null, isAtRisk = false): Refusal | null {
      const refusal = store(key, text);
      if (refusal) held.set(key, { text, isAtRisk });
      else held.delete(key);
      warn([...held.values()].some((entry) => entry.isAtRisk));
      return refusal;
    },

    dispose: () => warn(false),
  };
}

export type Shelf = ReturnType<typeof createShelf>;
