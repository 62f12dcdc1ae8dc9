import { CircleAlert, FileClock, History, Trash2 } from "lucide-react";
import { useStore } from "zustand";
import { type Action, Notice } from "../../../components/notice.tsx";
import { useMessages, useScene, useSceneState } from "../../../core/state/hooks.ts";
import { editorOf } from "../state/editor.ts";
import { draftKeeperOf } from "./draft-keeper.ts";
import { type DraftState, offerText, REFUSAL_MESSAGES, UNREADABLE_MESSAGES } from "./draft-state.ts";

/** What has become of the open scene's stored edits. It shows whether or not the user is editing. */
export function DraftNotices() {
  const scene = useScene();
  const drafts = draftKeeperOf(scene);
  const messages = useMessages();
  const { text } = messages;
  const { sceneName, event, refusal, offers, deleted, unreadable } = useStore(drafts.state);
  const count = useSceneState((state) => state.draft.prims.length);
  const [offer] = offers;

  const dismiss = (change: Partial<DraftState>): Action => [
    text("dismiss"),
    () => {
      drafts.state.setState(change);
      scene.viewer.announcer.aside(() => [text("draftNoticeClosed")]);
    },
  ];
  const events = {
    restored: {
      sentence: text("draftRestored", { count }),
      actions: [[text("draftDiscard"), drafts.discard]],
    },
    discarded: {
      sentence: text("draftDiscarded"),
      actions: [[text("draftBringBack"), editorOf(scene).undo]],
    },
    forked: { sentence: text("draftForked"), actions: [] },
  } as const;

  return (
    <>
      {refusal && (
        <Notice
          icon={CircleAlert}
          isFailure
          title={text("draftNotStoredTitle")}
          sentence={text(REFUSAL_MESSAGES[refusal])}
          actions={[]}
        />
      )}
      {event && (
        <Notice
          icon={History}
          title={text("draftTitle")}
          sentence={events[event].sentence}
          actions={[...events[event].actions, dismiss({ event: null })]}
        />
      )}
      {offer && (
        <Notice
          icon={FileClock}
          title={text("draftOfferTitle")}
          sentence={offerText(offer, sceneName, messages)}
          actions={[
            [text("draftUse"), () => drafts.restore(offer)],
            [text("draftNotNow"), () => drafts.decline(offer)],
            [text("draftDelete"), () => drafts.setDeleted(offer, true)],
          ]}
        />
      )}
      {deleted && (
        <Notice
          icon={Trash2}
          title={text("draftDeletedTitle")}
          sentence={text("draftDeleted")}
          actions={[
            [text("draftUndelete"), () => drafts.setDeleted(deleted, false)],
            dismiss({ deleted: null }),
          ]}
        />
      )}
      {unreadable.length > 0 && (
        <Notice
          icon={CircleAlert}
          title={text("draftUnreadableTitle")}
          sentence={unreadable.map((kind) => text(UNREADABLE_MESSAGES[kind])).join(" ")}
          actions={[dismiss({ unreadable: [] })]}
        />
      )}
    </>
  );
}
