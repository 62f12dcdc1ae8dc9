import { useLayoutEffect, useRef } from "react";
import { isSceneName } from "../../../file-formats/file-formats.ts";
import { NoticeButton } from "../../components/notice-button.tsx";
import { takeFocusFromHeading } from "../../components/use-focus-fallback.ts";
import { useMessages, useViewer } from "../../core/state/hooks.ts";
import { openerOf } from "./loading/opener.ts";
import { useOpeningState } from "./loading/opening-state.ts";
import { OpenButton } from "./open-button.tsx";
import { granting, needsOf, wordNeed } from "./recovery/needs.ts";
import { withFolder } from "./recovery/with-folder.ts";

/** Failures that may pass by themselves. */
const PASSING = new Set(["network", "cross-origin", "http-error", "worker-failed", "load-stopped"]);

/** The way on from a failed load, if there is one. */
export function RetryButton() {
  const opener = openerOf(useViewer());
  const messages = useMessages();
  const failure = useOpeningState((state) => state.failure);
  const tried = opener.lastTried();
  if (!failure || !tried) return null;
  const [need] = needsOf([failure], tried.source);
  if (need?.kind === "origin" || need?.kind === "limit") {
    const { action } = wordNeed(need, messages);
    return <NoticeButton label={action} onClick={() => tried.again(granting(need, tried.grants))} />;
  }
  // A glTF file that was picked without its buffer.
  if (failure.code === "file-missing" && "files" in tried.source) {
    const { files, root = [...files.keys()].find(isSceneName) } = tried.source;
    const source = root === undefined ? { files } : { files, root };
    return (
      <OpenButton
        kind="chooseFolder"
        onPick={(folder) => opener.open(withFolder(source, folder), {}, tried.grants)}
      />
    );
  }
  if (!PASSING.has(failure.code)) return null;
  return <TryAgainButton onClick={() => tried.again(tried.grants)} />;
}

/** The heading holds the focus during a retry. If that fails, this takes it back, before the failure is spoken. */
export function TryAgainButton({ onClick }: { onClick: () => void }) {
  const opener = openerOf(useViewer());
  const { text } = useMessages();
  const button = useRef<HTMLButtonElement>(null);
  const outcome = useOpeningState(({ loading, failure }) => !loading && (failure ?? "loaded"));
  useLayoutEffect(() => {
    // A heading that has just been replaced passes the focus on first.
    if (outcome && opener.takeRetry()) queueMicrotask(() => takeFocusFromHeading(button.current));
  }, [outcome, opener]);
  return <NoticeButton ref={button} label={text("tryAgain")} onClick={onClick} />;
}
