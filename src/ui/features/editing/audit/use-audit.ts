import { useEffect, useRef } from "react";
import type { Audit } from "../../../../authoring/audit/findings/types.ts";
import { useQuery } from "../../../components/use-query.ts";
import type { Messages } from "../../../core/messages/messages.ts";
import { useViewer } from "../../../core/state/hooks.ts";
import type { OpenScene } from "../../../core/state/open-scene.ts";

export function summaryOf(audit: Audit | "failed", { text }: Messages): string {
  if (audit === "failed") return text("auditFailed");
  if (audit.findings.length === 0) return text("auditClean");
  const count = (wanted: string) => audit.findings.filter(({ severity }) => severity === wanted).length;
  return text("auditSummary", { errors: count("error"), warnings: count("warning"), notes: count("info") });
}

const fetchAudit = ({ queries, viewer }: OpenScene) => queries.audit(viewer.state.messages.lang);

/**
 * The audit of the scene as it is now. The last one stays until the next has come, so that nothing flickers.
 * Its summary is spoken when the panel is shown, and not again for each edit.
 */
export function useAudit(): Audit | "failed" | null {
  const { announcer } = useViewer();
  const isTold = useRef(false);
  // Effects run again whenever the tab is shown.
  useEffect(() => {
    isTold.current = false;
  }, []);
  return useQuery(fetchAudit, (audit) => {
    if (audit && !isTold.current) announcer.status("audit", (messages) => [summaryOf(audit, messages)]);
    isTold.current = true;
  });
}
