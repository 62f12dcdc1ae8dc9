import { Box, CircleAlert, LoaderCircle } from "lucide-react";
import { useId } from "react";
import { NoticeButton } from "../../components/notice-button.tsx";
import { ProblemText } from "../../components/problem-text.tsx";
import { useFocusFallback } from "../../components/use-focus-fallback.ts";
import { useMessages, useViewer, useViewerState } from "../../core/state/hooks.ts";
import { openerOf } from "./loading/opener.ts";
import { useOpeningState } from "./loading/opening-state.ts";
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
  const opener = openerOf(useViewer());
  const { text } = useMessages();
  const loading = useOpeningState((state) => state.loading);
  const failure = useOpeningState((state) => state.failure);
  const hasScene = useViewerState((state) => state.scene !== null);
  const causeId = useId();
  const state = loading ? "loading" : failure ? "failure" : "empty";
  const { Icon, title } = STATES[state];
  if (hasScene && state === "empty") return null;
  return (
    <div className={`${hasScene ? "notice" : "vacancy"} ${state}`}>
      <Icon aria-hidden className={loading ? "spinner" : undefined} />
      <div className="notice-text">
        {hasScene ? (
          <p className="notice-title">{text(title)}</p>
        ) : (
          <Title causeId={state === "failure" ? causeId : undefined}>{text(title)}</Title>
        )}
        {loading?.progress && loading.progress.total > 1 && <p>{text("progress", loading.progress)}</p>}
        {!loading && failure && (
          <div id={causeId} className="cause">
            <ProblemText problem={failure} />
          </div>
        )}
        {state === "failure" && hasScene && <p>{text("previousKept")}</p>}
      </div>
      {loading?.isLong && <NoticeButton label={text("cancelLoading")} onClick={opener.giveUp} />}
      {state === "failure" && <RetryButton />}
    </div>
  );
}

/** A tab stop, since a viewer with no scene may have no other, and among several it is quiet until visited. */
function Title({ causeId, children }: { causeId: string | undefined; children: string }) {
  const heading = useFocusFallback<HTMLHeadingElement>();
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: see above.
    <h2 ref={heading} className="scene-title" tabIndex={0} aria-describedby={causeId}>
      {children}
    </h2>
  );
}
