import { slice } from "../../../core/state/state-owner.ts";
import type { Viewer } from "../../../core/state/viewer.ts";
import { unlessRefused } from "../../../core/storage/shared-storage.ts";

export type Refusal = "full" | "refused";

/** The draft storage, made safe to call. What it refuses is held in memory, for as long as the viewer lasts. */
export const bufferedStorageOf = slice((viewer: Viewer) => {
  const storage = viewer.options.draftStorage;
  const held = new Map<string, { text: string | null; isAtRisk: boolean }>();
  let stopWarning: (() => void) | undefined;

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

  viewer.onDispose(() => warn(false));

  // Storage that can't be read can't be written either, and is reported then.
  return {
    keys: () => [...new Set([...(unlessRefused(() => storage?.keys()) ?? []), ...held.keys()])],

    read(key: string): string | null {
      const entry = held.get(key);
      return entry ? entry.text : (unlessRefused(() => storage?.read(key)) ?? null);
    },

    /** Whether the storage itself has that text. */
    holds: (key: string, text: string) => unlessRefused(() => storage?.read(key)) === text,

    /** `isAtRisk` is for edits that exist nowhere else. Null if it was stored. */
    write(key: string, text: string | null, isAtRisk = false): Refusal | null {
      const refusal = store(key, text);
      if (refusal) held.set(key, { text, isAtRisk });
      else held.delete(key);
      warn([...held.values()].some((entry) => entry.isAtRisk));
      return refusal;
    },
  };
});

export type BufferedStorage = ReturnType<typeof bufferedStorageOf>;
