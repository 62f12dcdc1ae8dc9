import { createStore } from "zustand/vanilla";
import type { Draft } from "../../../../authoring/edits/types.ts";
import type { SceneClient } from "../../../../worker/client.ts";
import { type Announcer, asSentence, type Compose } from "../../../core/state/announcer.ts";
import type { ViewerStore } from "../../../core/state/open-scene.ts";
import type { DraftStorage } from "../../../core/storage/draft-storage.ts";
import { createShelf } from "../state/buffered-storage.ts";
import type { Editor } from "../state/editor.ts";
import {
  isSameDraft,
  NOTHING_STORED,
  type Offer,
  offerText,
  REFUSAL_MESSAGES,
  UNREADABLE_MESSAGES,
} from "./draft-state.ts";
import { SceneDrafts } from "./scene-drafts.ts";

interface Dependencies {
  readonly store: ViewerStore;
  readonly announcer: Announcer;
  readonly editor: Editor;
  /** Without it, edits last as long as the viewer, and the user is told so. */
  readonly storage: DraftStorage | undefined;
  readonly onError: (error: unknown) => void;
}

/** Stores each edit as it is made, and brings the edits back when their scene is opened again. */
export function createDraftKeeper({ store, announcer, editor, storage, onError }: Dependencies) {
  const state = createStore(() => NOTHING_STORED);
  const shelf = createShelf(storage);
  let scene: SceneDrafts | null = null;
  /** On its way to the worker. */
  let restoring: Offer | null = null;
  /** The keys of the offers that have been spoken, and the kinds of unreadable record. */
  const told = new Set<string>();
  /** The keys of the offers that the user has put off. */
  const declined = new Set<string>();

  function keep(): void {
    const current = scene;
    if (!current) return;
    const { draft } = store.getState();
    const before = state.getState();
    const isForked = current.isTaken();
    const refusal = current.write(draft, isSameDraft(draft, before.saved));
    state.setState({ refusal, ...(isForked && { event: "forked" }) });
    if (refusal && refusal !== before.refusal) {
      announcer.error("save", ({ text }) => [text(REFUSAL_MESSAGES[refusal])]);
    } else if (before.refusal && !refusal) announcer.status("save", ({ text }) => [text("draftStoredAgain")]);
    // An edit doesn't wait for the fingerprint: it is written again when that comes.
    if (!current.isIdentified) current.identify().then(() => scene === current && keep(), onError);
    else report(({ text }) => [isForked && text("draftForked")]);
  }

  /** Says what has happened, and with it whatever else is stored that the user has not been told of. */
  function report(news: Compose = () => []): void {
    if (!scene) return;
    const { name } = scene;
    const { draft, messages } = store.getState();
    const others = scene.others();
    const offers = others.offers.filter(
      (offer) => !declined.has(offer.key) && !isSameDraft(offer.draft, draft),
    );
    const offer = offers.slice(0, 1).find(({ key }) => !told.has(key));
    const unreadable = others.unreadable.filter((kind) => !told.has(kind));
    for (const subject of [...unreadable, ...(offer ? [offer.key] : [])]) told.add(subject);
    state.setState({ offers, ...(unreadable.length > 0 && { unreadable: others.unreadable }) });
    announcer.status("draft", () => [
      ...news(messages),
      ...(offer ? [offerText(offer, name, messages), messages.text("draftOfferHint")] : []),
      ...unreadable.map((kind) => messages.text(UNREADABLE_MESSAGES[kind])),
    ]);
  }

  async function restore(offer: Offer): Promise<void> {
    const current = scene;
    restoring = offer;
    const before = store.getState().overview?.words;
    await editor.restore(offer.draft);
    if (scene !== current) return;
    restoring = null;
    // The editor has said why not. The record is left, and stays on offer.
    if (!isSameDraft(offer.draft, store.getState().draft)) return report();
    state.setState({ event: "restored" });
    const count = offer.draft.prims.length;
    // The load has just introduced the scene in its unedited words.
    const words = store.getState().overview?.words;
    const isReworded =
      words?.label.text !== before?.label.text || words?.description?.text !== before?.description?.text;
    report((messages) => [
      messages.text("draftRestored", { count }),
      ...(words && isReworded ? [asSentence(words.label, messages), words.description] : []),
      messages.text("draftRestoredHint"),
    ]);
  }

  async function begin(client: SceneClient): Promise<void> {
    const sceneName = await client.queries.sceneName();
    if (store.getState().client !== client) return;
    const current = new SceneDrafts(sceneName, shelf, client);
    scene = current;
    state.setState({ sceneName });
    const hasEdits = () => store.getState().draft.prims.length > 0;
    if (hasEdits()) keep();
    if (current.others().offers.length === 0 && !store.getState().isEditing) return report();
    await current.identify();
    if (scene !== current) return;
    const { offers } = current.others();
    const latest = offers.find((offer) => offer.isSameScene);
    // Those of an earlier export were offered before this file had its own.
    for (const { key, isSameScene, editedAt } of offers) {
      if (latest && !isSameScene && editedAt <= latest.editedAt) declined.add(key);
    }
    if (latest && !hasEdits()) await restore(latest);
    else report();
  }

  store.subscribe(({ client, draft, isEditing, opened }, before) => {
    if (client !== before.client) {
      scene = null;
      restoring = null;
      told.clear();
      declined.clear();
      state.setState(NOTHING_STORED);
      if (client) begin(client).catch(onError);
    } else if (draft !== before.draft) {
      state.setState({ event: null });
      if (restoring && isSameDraft(restoring.draft, draft)) {
        // Another file's edits are copied, so that a wrong guess costs that file nothing.
        scene?.adopt(restoring.isSameScene ? restoring : null);
        if (!restoring.isSameScene) declined.add(restoring.key);
        state.setState({ saved: restoring.isSaved && restoring.isSameScene ? draft : null });
        // It is stored already, and a write would only disturb the other tabs.
        if (restoring.isSameScene && shelf.holds(restoring.key, restoring.text)) return;
      }
      keep();
    } else if (client && !scene && opened !== before.opened) {
      // The first worker stopped before it had named the scene.
      begin(client).catch(onError);
    } else if (isEditing && !before.isEditing) scene?.identify().catch(onError);
  });

  const stopWatching = storage?.watch(() => {
    if (scene?.isTaken()) keep();
    else if (scene?.isIdentified) report();
  });

  return {
    state,
    restore,

    /** The editor's undo brings them back. */
    async discard(): Promise<void> {
      await editor.restore({ prims: [] }, ({ text }) => [text("draftDiscarded")]);
      if (store.getState().draft.prims.length > 0) return;
      state.setState({ event: "discarded" });
      announcer.status("draft", ({ text }) => [text("draftDiscarded"), text("draftDiscardedHint")]);
    },

    /** It is offered again when the scene is next opened. */
    decline({ key }: Offer): void {
      declined.add(key);
      report(({ text }) => [text("draftDeclined")]);
    },

    /** With `isDeleted` false, puts it back. */
    setDeleted(offer: Offer, isDeleted: boolean): void {
      const refusal = shelf.write(offer.key, isDeleted ? null : offer.text, !isDeleted);
      state.setState({ deleted: isDeleted ? offer : null });
      const outcome = isDeleted ? "draftDeleted" : "draftPutBack";
      report(({ text }) => [text(refusal ? REFUSAL_MESSAGES[refusal] : outcome)]);
    },

    /** They stay stored, because a page can't tell whether a download was kept. */
    markSaved(saved: Draft): void {
      state.setState({ saved });
      keep();
    },

    dispose(): void {
      stopWatching?.();
      shelf.dispose();
    },
  };
}
