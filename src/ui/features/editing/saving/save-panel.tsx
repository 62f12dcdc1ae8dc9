import { FileDown, type LucideIcon, PackageOpen } from "lucide-react";
import { useId } from "react";
import { useStore } from "zustand";
import { ProblemText } from "../../../components/problem-text.tsx";
import { problemKey } from "../../../core/problems/problem-list.ts";
import { useMessages, useScene, useSceneState } from "../../../core/state/hooks.ts";
import { draftKeeperOf } from "../drafts/draft-keeper.ts";
import { isSameDraft } from "../drafts/draft-state.ts";
import { type SaveKind, saverOf } from "./saver.ts";

export function SavePanel() {
  const scene = useScene();
  const drafts = draftKeeperOf(scene);
  const { text } = useMessages();
  const draft = useSceneState((state) => state.draft);
  const { sceneName, saved } = useStore(drafts.state);
  const { isBusy, outcome } = useStore(saverOf(scene).state);
  const count = draft.prims.length;
  const status = isSameDraft(draft, saved) ? text("saveUpToDate") : text("saveUnsaved", { count });
  return (
    <div className="panel-body saving">
      <p>{count === 0 ? text("saveNoEdits") : status}</p>
      <SaveButton kind="saveLayer" icon={FileDown} hint={text("saveLayerHint", { original: sceneName })} />
      <SaveButton kind="savePackage" icon={PackageOpen} hint={text("savePackageHint")} />
      {isBusy && <p>{text("saveBusy")}</p>}
      {outcome && (
        <p>{outcome.name === null ? text("saveFailed") : text("saveDone", { name: outcome.name })}</p>
      )}
      {outcome && outcome.problems.length > 0 && (
        <ul aria-label={text("saveProblemsList")}>
          {outcome.problems.map((problem) => (
            <li key={problemKey(problem)}>
              <ProblemText problem={problem} />
            </li>
          ))}
        </ul>
      )}
      <button
        type="button"
        className="button"
        aria-disabled={count === 0}
        onClick={count === 0 ? undefined : drafts.discard}
      >
        {text("draftDiscard")}
      </button>
    </div>
  );
}

/** It is never `disabled`, which would take the focus away. */
function SaveButton({ kind, icon: Icon, hint }: { kind: SaveKind; icon: LucideIcon; hint: string }) {
  const { state, save } = saverOf(useScene());
  const { text } = useMessages();
  const isBusy = useStore(state, (now) => now.isBusy);
  const id = useId();
  return (
    <>
      <button
        type="button"
        className="button"
        aria-describedby={id}
        aria-disabled={isBusy}
        onClick={() => save(kind)}
      >
        <Icon aria-hidden />
        {text(kind)}
      </button>
      <p id={id} className="muted">
        {hint}
      </p>
    </>
  );
}
