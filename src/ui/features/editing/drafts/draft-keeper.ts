import type { Draft } from "../../../../authoring/edits/types.ts";
import { asSentence, type Compose } from "../../../core/state/announcer.ts";
import type { OpenScene } from "../../../core/state/open-scene.ts";
import { slice } from "../../../core/state/state-owner.ts";
import { bufferedStorageOf } from "../state/buffered-storage.ts";
import { isEditing } from "../state/editing-mode.ts";
import { editorOf } from "../state/editor.ts";
import {
  isSameDraft,
  NOTHING_STORED,
  type Offer,
  offerText,
  REFUSAL_MESSAGES,
  UNREADABLE_MESSAGES,
} from "./draft-state.ts";
import { SceneDrafts } from "./scene-drafts.ts";

/** Stores each edit as it is made, and brings the edits back when their scene is opened again. */
export const draftKeeperOf = slice((scene: OpenScene) => {
  const { viewer } = scene;
  const { announcer } = viewer;
  const { onError } = viewer.problems;
  const editor = editorOf(scene);
  const state = scene.createStore(NOTHING_STORED);
  const storage = bufferedStorageOf(viewer);
  /** Null until the worker has named the scene. */
  let records: SceneDrafts | null = null;
  /** On its way to the worker. */
  let restoring: Offer | null = null;
  /** The keys of the offers that have been spoken, and the kinds of unreadable record. */
  const told = new Set<string>();
  /** The keys of the offers that the user has put off. */
  const declined = new Set<string>();

  function keep(): void {
    if (!records) return;
    const { draft } = scene.state;
    const before = state.getState();
    const isForked = records.isTaken();
    const refusal = records.write(draft, isSameDraft(draft, before.saved));
    state.setState({ refusal, ...(isForked && { event: "forked" }) });
    if (refusal && refusal !== before.refusal) {
      announcer.error("save", ({ text }) => [text(REFUSAL_MESSAGES[refusal])]);
    } else if (before.refusal && !refusal) announcer.status("save", ({ text }) => [text("draftStoredAgain")]);
    // An edit doesn't wait for the fingerprint: it is written again when that comes.
    if (!records.isIdentified) records.identify().then(keep, onError);
    else report(({ text }) => [isForked && text("draftForked")]);
  }

  /** Says what has happened, and with it whatever else is stored that the user has not been told of. */
  function report(news: Compose = () => []): void {
    if (!records) return;
    const { name } = records;
    const { draft } = scene.state;
    const { messages } = viewer.state;
    const others = records.others();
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
    restoring = offer;
    const before = scene.state.overview.words;
    await editor.restore(offer.draft);

    restoring = null;
    // The editor has said why not. The record is left, and stays on offer.
    if (!isSameDraft(offer.draft, scene.state.draft)) return report();
    state.setState({ event: "restored" });
    const count = offer.draft.prims.length;
    // The load has just introduced the scene in its unedited words.
    const words = scene.state.overview.words;
    const isReworded =
      words.label.text !== before.label.text || words.description?.text !== before.description?.text;
    report((messages) => [
      messages.text("draftRestored", { count }),
      ...(isReworded ? [asSentence(words.label, messages), words.description] : []),
      messages.text("draftRestoredHint"),
    ]);
  }

  async function begin(): Promise<void> {
    const sceneName = await scene.queries.sceneName();
    records = new SceneDrafts(sceneName, scene);
    state.setState({ sceneName });
    const hasEdits = () => scene.state.draft.prims.length > 0;
    if (hasEdits()) keep();
    if (records.others().offers.length === 0 && !isEditing(viewer)) return report();
    await records.identify();

    const { offers } = records.others();
    const latest = offers.find((offer) => offer.isSameScene);
    // Those of an earlier export were offered before this file had its own.
    for (const { key, isSameScene, editedAt } of offers) {
      if (latest && !isSameScene && editedAt <= latest.editedAt) declined.add(key);
    }
    if (latest && !hasEdits()) await restore(latest);
    else report();
  }

  function onDraftChanged(): void {
    const { draft } = scene.state;
    state.setState({ event: null });
    if (restoring && isSameDraft(restoring.draft, draft)) {
      // Another file's edits are copied, so that a wrong guess costs that file nothing.
      records?.adopt(restoring.isSameScene ? restoring : null);
      if (!restoring.isSameScene) declined.add(restoring.key);
      state.setState({ saved: restoring.isSaved && restoring.isSameScene ? draft : null });
      // It is stored already, and a write would only disturb the other tabs.
      if (restoring.isSameScene && storage.holds(restoring.key, restoring.text)) return;
    }
    keep();
  }

  function onOtherTabWrote(): void {
    if (records?.isTaken()) keep();
    else if (records?.isIdentified) report();
  }

  begin().catch(onError);
  scene.watch(() => [scene.state.draft], onDraftChanged);
  // The first worker may have stopped before it had named the scene.
  scene.watch(
    () => [scene.worker],
    () => records ?? begin().catch(onError),
  );
  scene.watch(
    () => [isEditing(viewer)],
    ([isOpen]) => isOpen && records?.identify().catch(onError),
  );
  const stopWatching = viewer.options.draftStorage?.watch(onOtherTabWrote);
  if (stopWatching) scene.onDispose(stopWatching);

  return {
    state,
    restore,
    storedKey: () => records?.storedKey,

    /** The editor's undo brings them back. */
    async discard(): Promise<void> {
      await editor.restore({ prims: [] }, ({ text }) => [text("draftDiscarded")]);
      if (scene.state.draft.prims.length > 0) return;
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
      const refusal = storage.write(offer.key, isDeleted ? null : offer.text, !isDeleted);
      state.setState({ deleted: isDeleted ? offer : null });
      const outcome = isDeleted ? "draftDeleted" : "draftPutBack";
      report(({ text }) => [text(refusal ? REFUSAL_MESSAGES[refusal] : outcome)]);
    },

    /** They stay stored, because a page can't tell whether a download was kept. */
    markSaved(saved: Draft): void {
      state.setState({ saved });
      keep();
    },
  };
});
