import type { SceneClient } from "../../worker/client.ts";
import type { DraftStorage } from "../drafts/storage.ts";
import { isRecord } from "../preferences/fields.ts";
import { PARTS, type Typed } from "./typed.ts";

const VERSION = 1;
const PREFIX = "typing:";

const isTyped = (value: unknown): value is Typed =>
  isRecord(value) &&
  [value.path, value.name, value.text].every((field) => typeof field === "string") &&
  (value.lang === null || typeof value.lang === "string") &&
  PARTS.some((part) => part === value.part);

/** Opening a journal reads the scene's files again, which most visits can be spared. */
export function hasJournals(storage: DraftStorage): boolean {
  try {
    return storage.keys().some((key) => key.startsWith(PREFIX));
  } catch {
    return false;
  }
}

/** Holds the text that is still being typed in one scene, between visits. */
export async function openJournal(storage: DraftStorage, { queries }: SceneClient) {
  const [name, files] = await Promise.all([queries.sceneName(), queries.fingerprint()]);
  // With no slash in it, it can't be taken for a draft's key.
  const key = `${PREFIX}${encodeURIComponent(name)}:${files[""]}`;
  return {
    read(): Typed[] {
      try {
        const record: unknown = JSON.parse(storage.read(key) ?? "null");
        const typed = isRecord(record) && record.version === VERSION ? record.typed : null;
        return Array.isArray(typed) ? typed.filter(isTyped) : [];
      } catch {
        return [];
      }
    },

    /** False if the storage refuses. */
    write(typed: readonly Typed[]): boolean {
      try {
        storage.write(key, typed.length > 0 ? JSON.stringify({ version: VERSION, typed }) : null);
        return true;
      } catch {
        return false;
      }
    },
  };
}

export type Journal = Awaited<ReturnType<typeof openJournal>>;
