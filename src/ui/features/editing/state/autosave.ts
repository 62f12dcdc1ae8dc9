import type { SceneClient } from "../../../../worker/client.ts";
import { isRecord } from "../../../core/preferences/fields.ts";
import type { Shelf } from "./buffered-storage.ts";
import { PARTS, type Typed } from "./typed.ts";

const VERSION = 1;
const PREFIX = "typing:";

const isTyped = (value: unknown): value is Typed =>
  isRecord(value) &&
  [value.path, value.name, value.text].every((field) => typeof field === "string") &&
  (value.lang === null || typeof value.lang === "string") &&
  PARTS.some((part) => part === value.part);

/** Opening a journal reads the scene's files again, which most visits can be spared. */
export function hasJournals(shelf: Shelf): boolean {
  return shelf.keys().some((key) => key.startsWith(PREFIX));
}

/** Holds the text that is still being typed in one scene, between visits. */
export async function openJournal(shelf: Shelf, { queries }: SceneClient) {
  const [name, files] = await Promise.all([queries.sceneName(), queries.fingerprint()]);
  // With no slash in it, it can't be taken for a draft's key.
  const key = `${PREFIX}${encodeURIComponent(name)}:${files[""]}`;
  return {
    read(): Typed[] {
      try {
        const record: unknown = JSON.parse(shelf.read(key) ?? "null");
        const typed = isRecord(record) && record.version === VERSION ? record.typed : null;
        return Array.isArray(typed) ? typed.filter(isTyped) : [];
      } catch {
        return [];
      }
    },

    /** False if the storage refuses. The text is then held for as long as the page lasts. */
    write(typed: readonly Typed[]): boolean {
      const text = typed.length > 0 ? JSON.stringify({ version: VERSION, typed }) : null;
      return shelf.write(key, text, text !== null) === null;
    },
  };
}

export type Journal = Awaited<ReturnType<typeof openJournal>>;
