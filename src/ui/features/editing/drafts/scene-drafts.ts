import type { Draft } from "../../../../authoring/edits/types.ts";
import type { Fingerprint } from "../../../../worker/queries/identity-queries.ts";
import type { OpenScene } from "../../../core/state/open-scene.ts";
import type { Refusal } from "../state/buffered-storage.ts";
import { type BufferedStorage, bufferedStorageOf } from "../state/buffered-storage.ts";
import { isSameDraft, type Offer, type Stored } from "./draft-state.ts";
import { isSameScene, keyPrefix, newKey, readRecord, writeRecord } from "./record.ts";

/** The records under one scene's name. This page writes to one of them, and never over another tab's work. */
export class SceneDrafts {
  readonly name: string;
  readonly #storage: BufferedStorage;
  readonly #scene: OpenScene;
  #identifying: Promise<void> | undefined;
  #fingerprint: Fingerprint | undefined;
  #own: Stored | null = null;

  constructor(name: string, scene: OpenScene) {
    this.name = name;
    this.#storage = bufferedStorageOf(scene.viewer);
    this.#scene = scene;
  }

  get isIdentified(): boolean {
    return this.#fingerprint !== undefined;
  }

  /** The key of this page's edits, if the storage itself has them as they are now. */
  get storedKey(): string | undefined {
    const own = this.#own;
    return own && this.#storage.holds(own.key, own.text) ? own.key : undefined;
  }

  /** It reads the scene's files again, so a visitor who only listens never asks for it. */
  identify(): Promise<void> {
    this.#identifying ??= this.#scene.queries.fingerprint().then(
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
    for (const key of this.#storage.keys()) {
      const text =
        key.startsWith(keyPrefix(this.name)) && key !== this.#own?.key ? this.#storage.read(key) : null;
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
    const text = this.#storage.read(this.#own.key);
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
      return key === null ? null : this.#storage.write(key, null);
    }
    const editedAt = before && isSameDraft(draft, before.draft) ? before.editedAt : Date.now();
    const record = { fingerprint: this.#fingerprint ?? {}, editedAt, isSaved, draft };
    this.#own = { ...record, key: key ?? newKey(this.name), text: writeRecord(record) };
    return this.#storage.write(this.#own.key, this.#own.text, !isSaved);
  }
}
