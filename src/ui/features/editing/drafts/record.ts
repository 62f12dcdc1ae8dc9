import type { Draft } from "../../../../authoring/edits/types.ts";
import type { Fingerprint } from "../../../../worker/queries/identity-queries.ts";
import { isRecord } from "../../../core/storage/shared-storage.ts";

/** Every later release must read this version. A change of meaning takes a new one. */
const VERSION = 1;

export interface DraftRecord {
  /** Empty if the page went before the scene's files had been read. */
  readonly fingerprint: Fingerprint;
  /** In milliseconds since 1970. */
  readonly editedAt: number;
  /** These very edits have also been saved to a file. */
  readonly isSaved: boolean;
  readonly draft: Draft;
}

/** The worker checks the draft itself, and refuses one that is damaged inside. */
function isDraftRecord(value: unknown): value is DraftRecord {
  if (!isRecord(value)) return false;
  const { version, fingerprint, editedAt, isSaved, draft } = value;
  const hasDate = typeof editedAt === "number" && !Number.isNaN(new Date(editedAt).getTime());
  const hasPrims = isRecord(draft) && Array.isArray(draft.prims) && draft.prims.length > 0;
  return version === VERSION && isRecord(fingerprint) && hasDate && typeof isSaved === "boolean" && hasPrims;
}

export const writeRecord = (record: DraftRecord) => JSON.stringify({ version: VERSION, ...record });

export function readRecord(text: string): DraftRecord | "damaged" | "later" {
  try {
    const record: unknown = JSON.parse(text);
    if (isRecord(record) && typeof record.version === "number" && record.version > VERSION) return "later";
    return isDraftRecord(record) ? record : "damaged";
  } catch {
    return "damaged";
  }
}

/** The scene's name is in the key, so that even a record that can't be read is known to be that scene's. */
export const keyPrefix = (sceneName: string) => `${sceneName.normalize()}/`;

/** Each line of edits has a key of its own, so that none is written over another. */
export const newKey = (sceneName: string) =>
  keyPrefix(sceneName) + crypto.getRandomValues(new Uint32Array(2)).join("-");

/** A variant may bring in other layers, so only the files that both have must agree. */
export function isSameScene(a: Fingerprint, b: Fingerprint): boolean {
  const agrees = ([file, sum]: [string, string]) => !Object.hasOwn(b, file) || b[file] === sum;
  return "" in a && "" in b && Object.entries(a).every(agrees);
}
