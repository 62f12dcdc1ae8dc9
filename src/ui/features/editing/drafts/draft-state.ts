import type { Draft } from "../../../../authoring/edits/types.ts";
import type { Messages } from "../../../core/messages/messages.ts";
import { isRecord } from "../../../core/storage/shared-storage.ts";
import type { Refusal } from "../state/buffered-storage.ts";
import type { DraftRecord } from "./record.ts";

/** A record that can be read, with the text that it was read from. */
export interface Stored extends DraftRecord {
  readonly key: string;
  readonly text: string;
}

/** Stored edits that are not in use. They may be for another file of the same name. */
export interface Offer extends Stored {
  readonly isSameScene: boolean;
}

/** What the page shows of the open scene's stored edits. */
export interface DraftState {
  readonly sceneName: string;
  /** What has just happened to the edits. */
  readonly event: "restored" | "discarded" | "forked" | null;
  readonly refusal: Refusal | null;
  /** The latest first. */
  readonly offers: readonly Offer[];
  /** The offer that was last deleted, so that it can be put back. */
  readonly deleted: Offer | null;
  readonly unreadable: readonly ("damaged" | "later")[];
  /** The edits as they were last saved to a file. */
  readonly saved: Draft | null;
}

export const NOTHING_STORED: DraftState = {
  sceneName: "",
  event: null,
  refusal: null,
  offers: [],
  deleted: null,
  unreadable: [],
  saved: null,
};

export const REFUSAL_MESSAGES = { full: "draftStorageFull", refused: "draftStorageRefused" } as const;
export const UNREADABLE_MESSAGES = { damaged: "draftDamaged", later: "draftFromLaterVersion" } as const;

/** The order of an object's fields means nothing, and the worker has its own. */
const canonical = (draft: Draft | null) =>
  JSON.stringify(draft, (_, value: unknown) =>
    isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value,
  );

export const isSameDraft = (a: Draft, b: Draft | null) => a === b || canonical(a) === canonical(b);

export function offerText({ isSameScene, draft, editedAt }: Offer, name: string, { text, lang }: Messages) {
  const when = new Intl.DateTimeFormat(lang, { dateStyle: "long", timeStyle: "short" }).format(editedAt);
  const count = draft.prims.length;
  return isSameScene ? text("draftOther", { count, when }) : text("draftOtherFile", { count, when, name });
}
