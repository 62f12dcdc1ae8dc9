import { isRecord, sharedStorage } from "../storage/shared-storage.ts";

/** Holds one text between visits. Reading and writing may throw. */
export interface PreferenceStorage {
  read(): string | null;
  write(text: string): void;
  /** Reports changes made elsewhere, as in another tab or viewer, until the returned function is called. */
  watch(onChange: () => void): () => void;
}

const KEY = "stagevoice:preferences";
const VERSION = 1;

export function browserStorage(page: Window): PreferenceStorage {
  const storage = sharedStorage(page);
  return {
    read: () => storage.read(KEY),
    write: (text) => storage.write(KEY, text),
    watch: (onChange) => storage.watch(KEY, onChange),
  };
}

/**
 * The format is one JSON object: `version`, and each field that the user has chosen. Releases share it, so a
 * field never changes its meaning: a new meaning takes a new name.
 */
export function readRecord(storage: PreferenceStorage): Record<string, unknown> {
  try {
    const record: unknown = JSON.parse(storage.read() ?? "{}");
    return isRecord(record) ? record : {};
  } catch {
    return {};
  }
}

/** Changes only the fields given, and removes those that are undefined. False if the storage refuses. */
export function saveFields(storage: PreferenceStorage, fields: object): boolean {
  const record = readRecord(storage);
  const version = typeof record.version === "number" ? Math.max(record.version, VERSION) : VERSION;
  try {
    storage.write(JSON.stringify({ ...record, ...fields, version }));
    return true;
  } catch {
    return false;
  }
}
