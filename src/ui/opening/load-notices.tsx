import { CircleAlert, LoaderCircle } from "lucide-react";
import { useId } from "react";
import { usePassingFocus } from "../page/use-passing-focus.ts";
import { ProblemText } from "../problems/index.ts";
import { useMessages, useViewer, useViewerState } from "../state/viewer-context.ts";

/** Neither notice is a live region: the queue has already said them. */
export function LoadNotices() {
  return (
    <div className="notices">
      <LoadingNotice />
      <FailureNotice />
    </div>
  );
}

function LoadingNotice() {
  const { opener } = useViewer();
  const { text } = useMessages();
  const loading = useViewerState((state) => state.loading);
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

function FailureNotice() {
  const { opener } = useViewer();
  const { text } = useMessages();
  const failure = useViewerState((state) => state.failure);
  const hasScene = useViewerState((state) => state.client !== null);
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
      <NoticeButton label={text("dismiss")} onClick={opener.dismissFailure} />
    </section>
  );
}

function NoticeButton({ label, onClick }: { label: string; onClick: () => void }) {
  const button = usePassingFocus<HTMLButtonElement>();
  /** Orca says nothing of a focus that moves only after its button has gone. */
  function leaveThenAct(): void {
    button.current?.closest(".stagevoice")?.querySelector<HTMLElement>(".scene-title, h1")?.focus();
    onClick();
  }
  return (
    <button ref={button} type="button" className="button" onClick={leaveThenAct}>
      {label}
    </button>
  );
}
