import { Box, CircleAlert, LoaderCircle } from "lucide-react";
import { NoticeButton } from "../../components/notice-button.tsx";
import { usePassingFocus } from "../../components/use-passing-focus.ts";
import { ProblemText } from "../../core/problems/index.ts";
import { useMessages, useViewer, useViewerState } from "../../core/state/hooks.ts";
import { RetryButton } from "./retry-button.tsx";

const STATES = {
  empty: { Icon: Box, title: "embedEmpty" },
  loading: { Icon: LoaderCircle, title: "emptyLoading" },
  failure: { Icon: CircleAlert, title: "failed" },
} as const;

/**
 * Why the host's scene isn't there. The host chooses the scene, so there is no other to open.
 * Not a live region: the queue has already said it.
 */
export function EmbeddedStatus() {
  const { opener } = useViewer();
  const { text } = useMessages();
  const loading = useViewerState((state) => state.loading);
  const failure = useViewerState((state) => state.failure);
  const hasScene = useViewerState((state) => state.overview !== null);
  const state = loading ? "loading" : failure ? "failure" : "empty";
  const { Icon, title } = STATES[state];
  if (hasScene && state === "empty") return null;
  return (
    <div className={`${hasScene ? "notice" : "vacancy"} ${state}`}>
      <Icon aria-hidden className={loading ? "spinner" : undefined} />
      <div className="notice-text">
        {hasScene ? <p className="notice-title">{text(title)}</p> : <Title>{text(title)}</Title>}
        {loading?.progress && loading.progress.total > 1 && <p>{text("progress", loading.progress)}</p>}
        {!loading && failure && <ProblemText problem={failure} />}
        {state === "failure" && hasScene && <p>{text("previousKept")}</p>}
      </div>
      {loading?.isLong && <NoticeButton label={text("cancelLoading")} onClick={opener.giveUp} />}
      {state === "failure" && <RetryButton />}
    </div>
  );
}

function Title({ children }: { children: string }) {
  const heading = usePassingFocus<HTMLHeadingElement>();
  return (
    <h2 ref={heading} className="scene-title" tabIndex={-1}>
      {children}
    </h2>
  );
}
