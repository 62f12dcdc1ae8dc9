import type { Draft } from "../../../../authoring/edits/types.ts";
import type { SceneClient } from "../../../../worker/client.ts";
import type { Fingerprint } from "../../../../worker/queries/identity-queries.ts";
import type { Refusal, Shelf } from "../state/buffered-storage.ts";
import { isSameDraft, type Offer, type Stored } from "./draft-state.ts";
import { isSameScene, keyPrefix, newKey, readRecord, writeRecord } from "./record.ts";

/** The records under one scene's name. This page writes to one of them, and never over another tab's work. */
export class SceneDrafts {
  readonly name: string;
  readonly #shelf: Shelf;
  readonly #client: SceneClient;
  #identifying: Promise<void> | undefined;
  #fingerprint: Fingerprint | undefined;
  #own: Stored | null = null;

  constructor(name: string, shelf: Shelf, client: SceneClient) {
    this.name = name;
    this.#shelf = shelf;
    this.#client = client;
  }

  get isIdentified(): boolean {
    return this.#fingerprint !== undefined;
  }

  /** It reads the scene's files again, so a visitor who only listens never asks for it. */
  identify(): Promise<void> {
    this.#identifying ??= this.#client.queries.fingerprint().then(
      (fingerprint) => {
        this.#fingerprint = fingerprint;
      },
      (error: unknown) => {
        // Another worker may answer.
        this.#identifying = undefined;
        throw error;
      },
    );
    return this.#identifying;
  }

  /** All but this page's own, the latest first. */
  others() {
    const offers: Offer[] = [];
    const unreadable = new Set<"damaged" | "later">();
    for (const key of this.#shelf.keys()) {
      const text =
        key.startsWith(keyPrefix(this.name)) && key !== this.#own?.key ? this.#shelf.read(key) : null;
      if (text === null) continue;
      const record = readRecord(text);
      if (typeof record === "string") unreadable.add(record);
      else
        offers.push({
          ...record,
          key,
          text,
          isSameScene: isSameScene(record.fingerprint, this.#fingerprint ?? {}),
        });
    }
    return { offers: offers.sort((a, b) => b.editedAt - a.editedAt), unreadable: [...unreadable] };
  }

  /** Carries on in that record, or with null in a new one. The one in use until now is left as it is. */
  adopt(record: Stored | null): void {
    this.#own = record;
  }

  /** Whether another tab has put other edits in this page's record, or removed it. */
  isTaken(): boolean {
    if (!this.#own) return false;
    const text = this.#shelf.read(this.#own.key);
    if (text === this.#own.text) return false;
    const record = readRecord(text ?? "");
    return typeof record === "string" || !isSameDraft(record.draft, this.#own.draft);
  }

  /** Null if it was stored. */
  write(draft: Draft, isSaved: boolean): Refusal | null {
    const before = this.#own;
    const key = before && !this.isTaken() ? before.key : null;
    if (draft.prims.length === 0) {
      this.#own = null;
      return key === null ? null : this.#shelf.write(key, null);
    }
    const editedAt = before && isSameDraft(draft, before.draft) ? before.editedAt : Date.now();
    const record = { fingerprint: this.#fingerprint ?? {}, editedAt, isSaved, draft };
    this.#own = { ...record, key: key ?? newKey(this.name), text: writeRecord(record) };
    return this.#shelf.write(this.#own.key, this.#own.text, !isSaved);
  }
}
