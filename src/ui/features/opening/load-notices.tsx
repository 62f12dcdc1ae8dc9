import { CircleAlert, FileClock, LoaderCircle } from "lucide-react";
import { useId } from "react";
import { Notice } from "../../components/notice.tsx";
import { DismissButton, NoticeButton } from "../../components/notice-button.tsx";
import { ProblemText } from "../../components/problem-text.tsx";
import { useMessages, useViewer, useViewerState } from "../../core/state/hooks.ts";
import { wordClosedFile } from "./loading/introduction.ts";
import { openerOf } from "./loading/opener.ts";
import { useOpeningState } from "./loading/opening-state.ts";
import { OpenButton } from "./open-button.tsx";
import { isReadable } from "./recovery/worker-health.ts";
import { RetryButton } from "./retry-button.tsx";

/** No notice is a live region: the queue has already said them. */
export function LoadNotices() {
  return (
    <div className="notices">
      <LoadingNotice />
      <FailureNotice />
      <ClosedFileNotice />
    </div>
  );
}

function LoadingNotice() {
  const opener = openerOf(useViewer());
  const { text } = useMessages();
  const loading = useOpeningState((state) => state.loading);
  if (!loading) return null;
  const progress = loading.progress && loading.progress.total > 1 ? loading.progress : null;
  return (
    <section className="notice" aria-label={text("progressBar")}>
      <LoaderCircle aria-hidden className="spinner" />
      <div className="notice-text">
        <p className="notice-title">{loading.title}</p>
        {progress && <p>{text("progress", progress)}</p>}
        {/* Screen readers speak or beep at every step of a progress bar. The sentence above says the same. */}
        {progress && <progress aria-hidden value={progress.loaded} max={progress.total} />}
      </div>
      <NoticeButton label={text("cancelLoading")} onClick={opener.cancel} />
    </section>
  );
}

function ClosedFileNotice() {
  const opener = openerOf(useViewer());
  const messages = useMessages();
  const file = useOpeningState((state) => state.closedFile);
  if (!file) return null;
  return (
    <Notice
      icon={FileClock}
      title={messages.text("closedFileTitle")}
      sentence={wordClosedFile(file, messages)}
    >
      <OpenButton kind={file.root.includes("/") ? "chooseFolder" : "chooseFile"} />
      <DismissButton onDismiss={opener.dismissClosedFile} />
    </Notice>
  );
}

function FailureNotice() {
  const opener = openerOf(useViewer());
  const { text } = useMessages();
  const failure = useOpeningState((state) => state.failure);
  const hasScene = useViewerState(({ scene }) => isReadable(scene));
  const id = useId();
  if (!failure) return null;
  return (
    <section className="notice failure" aria-labelledby={id}>
      <CircleAlert aria-hidden />
      <div className="notice-text">
        <h2 id={id} className="notice-title">
          {text("failed")}
        </h2>
        <ProblemText problem={failure} />
        {hasScene && <p>{text("previousKept")}</p>}
      </div>
      <div className="notice-actions">
        <RetryButton />
        <DismissButton onDismiss={opener.dismissFailure} />
      </div>
    </section>
  );
}
