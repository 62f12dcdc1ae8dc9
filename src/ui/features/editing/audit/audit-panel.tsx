import type { Coverage, Finding } from "../../../../authoring/audit/findings/types.ts";
import { languageName } from "../../../core/messages/languages.ts";
import { useMessages } from "../../../core/state/hooks.ts";
import { FindingGroup } from "./finding-group.tsx";
import { summaryOf, useAudit } from "./use-audit.ts";
import { useFocusKeeper } from "./use-focus-keeper.ts";

function groupsOf(findings: readonly Finding[]) {
  const groups = new Map<string, [Finding, ...Finding[]]>();
  for (const finding of findings) {
    const key = `${finding.severity} ${finding.code}`;
    if (!groups.get(key)?.push(finding)) groups.set(key, [finding]);
  }
  return [...groups];
}

export function AuditPanel() {
  const messages = useMessages();
  const audit = useAudit();
  const { area, fallback } = useFocusKeeper<HTMLParagraphElement>();
  return (
    <div ref={area} className="panel-body audit">
      <p ref={fallback} className="audit-summary" tabIndex={-1}>
        {audit ? summaryOf(audit, messages) : messages.text("auditChecking")}
      </p>
      {audit && audit !== "failed" && (
        <>
          <CoverageList coverage={audit.coverage.filter(({ total }) => total > 0)} />
          {groupsOf(audit.findings).map(([key, findings]) => (
            <FindingGroup key={key} findings={findings} />
          ))}
        </>
      )}
      <p className="muted">{messages.text("flashingCaveat")}</p>
    </div>
  );
}

function CoverageList({ coverage }: { coverage: readonly Coverage[] }) {
  const messages = useMessages();
  const { text } = messages;
  if (coverage.length === 0) return null;
  return (
    <ul className="coverage" aria-label={text("auditCoverageList")}>
      {coverage.map(({ lang, described, total }) => (
        <li key={lang ?? ""}>
          {text("auditCoverage", {
            language: lang === null ? text("auditUntagged") : languageName(lang, messages.lang),
            described,
            total,
            // Rounded down, so that 100% means all.
            share: Math.floor((100 * described) / total) / 100,
          })}
          <span className="coverage-bar" aria-hidden>
            <span style={{ inlineSize: `${(100 * described) / total}%` }} />
          </span>
        </li>
      ))}
    </ul>
  );
}
