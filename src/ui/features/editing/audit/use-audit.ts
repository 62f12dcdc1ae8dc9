import { useEffect, useRef, useState } from "react";
import type { Audit } from "../../../../authoring/audit/findings/types.ts";
import type { SceneClient } from "../../../../worker/client.ts";
import type { Messages } from "../../../core/messages/messages.ts";
import { useViewer, useViewerState } from "../../../core/state/hooks.ts";

export function summaryOf(audit: Audit | "failed", { text }: Messages): string {
  if (audit === "failed") return text("auditFailed");
  if (audit.findings.length === 0) return text("auditClean");
  const count = (wanted: string) => audit.findings.filter(({ severity }) => severity === wanted).length;
  return text("auditSummary", { errors: count("error"), warnings: count("warning"), notes: count("info") });
}

/**
 * The audit of the scene as it is now. The last one stays until the next has come, so that nothing flickers.
 * Its summary is spoken when the panel is shown, and not again for each edit.
 */
export function useAudit(): Audit | "failed" | null {
  const { announcer, store } = useViewer();
  const client = useViewerState((state) => state.client);
  // New with each edit, variant and language.
  const words = useViewerState((state) => state.overview?.words);
  const [answer, setAnswer] = useState<{ client: SceneClient; audit: Audit | "failed" } | null>(null);
  const isTold = useRef(false);

  useEffect(() => {
    isTold.current = false;
  }, []);

  useEffect(() => {
    if (!client || !words) return;
    let isWanted = true;
    client.queries
      .audit(store.getState().messages.lang)
      .catch(() => "failed" as const)
      .then((audit) => {
        if (!isWanted) return;
        setAnswer({ client, audit });
        if (!isTold.current) announcer.status("audit", (messages) => [summaryOf(audit, messages)]);
        isTold.current = true;
      });
    return () => {
      isWanted = false;
    };
  }, [client, words, announcer, store]);

  return answer?.client === client ? answer.audit : null;
}
