import { NoticeButton } from "../../components/notice-button.tsx";
import { useMessages, useViewer } from "../../core/state/hooks.ts";
import { openerOf } from "./loading/opener.ts";
import { useOpeningState } from "./loading/opening-state.ts";
import { granting, needsOf, wordNeed } from "./recovery/needs.ts";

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
  if (!PASSING.has(failure.code)) return null;
  return <NoticeButton label={messages.text("tryAgain")} onClick={() => tried.again(tried.grants)} />;
}
