import type { OpenScene } from "../../../core/state/open-scene.ts";
import { slice } from "../../../core/state/state-owner.ts";
import { isRecord } from "../../../core/storage/shared-storage.ts";
import { bufferedStorageOf } from "./buffered-storage.ts";
import { PARTS, type Typed } from "./typed.ts";

const VERSION = 1;
const PREFIX = "typing:";

const isTyped = (value: unknown): value is Typed =>
  isRecord(value) &&
  [value.path, value.name, value.text].every((field) => typeof field === "string") &&
  (value.lang === null || typeof value.lang === "string") &&
  PARTS.some((part) => part === value.part);

/** Holds the text that is still being typed in one scene, between visits. */
export async function openAutosave({ queries, viewer }: OpenScene) {
  const storage = bufferedStorageOf(viewer);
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

    /** False if the storage refuses. The text is then held for as long as the page lasts. */
    write(typed: readonly Typed[]): boolean {
      const text = typed.length > 0 ? JSON.stringify({ version: VERSION, typed }) : null;
      return storage.write(key, text, text !== null) === null;
    },
  };
}

export type Autosave = Awaited<ReturnType<typeof openAutosave>>;

/** Whether the last visit left text half typed in the scene. The user is told if so. */
export const unfinishedTypingOf = slice((scene: OpenScene) => {
  const { announcer, problems } = scene.viewer;
  const found = { exists: false };
  // Opening the autosave reads the scene's files again, which most visits can be spared.
  if (
    bufferedStorageOf(scene.viewer)
      .keys()
      .some((key) => key.startsWith(PREFIX))
  ) {
    openAutosave(scene).then((autosave) => {
      found.exists = autosave.read().length > 0;
      if (found.exists) announcer.status("typing", ({ text }) => [text("editTypingKept")]);
    }, problems.onError);
  }
  return found;
});
