import { createStore } from "zustand/vanilla";
import type { Draft } from "../../authoring/edits/types.ts";
import type { SceneClient } from "../../worker/client.ts";
import type { Editor } from "../editing/editor.ts";
import type { Announcer } from "../state/announcer.ts";
import type { ViewerStore } from "../state/viewer-store.ts";
import {
  isSameDraft,
  NOTHING_STORED,
  type Offer,
  offerText,
  REFUSAL_MESSAGES,
  UNREADABLE_MESSAGES,
} from "./draft-state.ts";
import { SceneDrafts } from "./scene-drafts.ts";
import { createShelf } from "./shelf.ts";
import type { DraftStorage } from "./storage.ts";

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
  /** The keys of the offers that have been spoken, and of those that the user has put off. */
  const told = new Set<string>();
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
      announcer.error("storage", ({ text }) => [text(REFUSAL_MESSAGES[refusal])]);
    } else if (before.refusal && !refusal)
      announcer.status("storage", ({ text }) => [text("draftStoredAgain")]);
    if (isForked) announcer.status("draft", ({ text }) => [text("draftForked")]);
    // An edit doesn't wait for the fingerprint: it is written again when that comes.
    if (!current.isIdentified) current.identify().then(() => scene === current && keep(), onError);
    else refreshOffers();
  }

  function refreshOffers(): void {
    const { draft } = store.getState();
    const isWanted = (offer: Offer) => !declined.has(offer.key) && !isSameDraft(offer.draft, draft);
    const offers = scene?.others().offers.filter(isWanted) ?? [];
    state.setState({ offers });
    const [first] = offers;
    if (!first || told.has(first.key)) return;
    told.add(first.key);
    announcer.status("offer", (messages) => [
      offerText(first, state.getState().sceneName, messages),
      messages.text("draftOfferHint"),
    ]);
  }

  async function restore(offer: Offer): Promise<void> {
    const current = scene;
    restoring = offer;
    await editor.restore(offer.draft);
    if (scene !== current) return;
    restoring = null;
    // The editor has said why not. The record is left, and stays on offer.
    if (!isSameDraft(offer.draft, store.getState().draft)) return refreshOffers();
    state.setState({ event: "restored" });
    const count = offer.draft.prims.length;
    announcer.status("draft", ({ text }) => [text("draftRestored", { count }), text("draftRestoredHint")]);
    refreshOffers();
  }

  async function begin(client: SceneClient): Promise<void> {
    const sceneName = await client.queries.sceneName();
    if (store.getState().client !== client) return;
    const current = new SceneDrafts(sceneName, shelf, client.queries);
    scene = current;
    const { offers, unreadable } = current.others();
    state.setState({ sceneName, unreadable });
    announcer.status("unreadable", ({ text }) => unreadable.map((kind) => text(UNREADABLE_MESSAGES[kind])));
    const hasEdits = () => store.getState().draft.prims.length > 0;
    if (hasEdits()) keep();
    if (offers.length === 0 && !store.getState().isEditing) return;
    await current.identify();
    if (scene !== current) return;
    const latest = current.others().offers.find((offer) => offer.isSameScene);
    if (latest && !hasEdits()) await restore(latest);
    else refreshOffers();
  }

  store.subscribe(({ client, draft, isEditing }, before) => {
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
        scene?.adopt(restoring);
        state.setState({ saved: restoring.isSaved && restoring.isSameScene ? draft : null });
        // It is stored already, and a write would only disturb the other tabs.
        if (restoring.isSameScene && shelf.holds(restoring.key, restoring.text)) return;
      }
      keep();
    } else if (isEditing && !before.isEditing) scene?.identify().catch(onError);
  });

  const stopWatching = storage?.watch(() => {
    if (scene?.isTaken()) keep();
    else if (scene?.isIdentified) refreshOffers();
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
      announcer.status("draft", ({ text }) => [text("draftDeclined")]);
      refreshOffers();
    },

    /** With `isDeleted` false, puts it back. */
    setDeleted(offer: Offer, isDeleted: boolean): void {
      const refusal = shelf.write(offer.key, isDeleted ? null : offer.text, !isDeleted);
      state.setState({ deleted: isDeleted ? offer : null });
      const outcome = isDeleted ? "draftDeleted" : "draftPutBack";
      announcer.status("draft", ({ text }) => [text(refusal ? REFUSAL_MESSAGES[refusal] : outcome)]);
      refreshOffers();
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
