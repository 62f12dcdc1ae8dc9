import type { Audit, AuditWording, Coverage, Finding } from "../../authoring/audit/index.ts";
import { limitAdvice, oneLine } from "../terminal/printing.ts";

const MAX_LISTED = 20;

/** Starts with `kitchen.usda:14:`, which editors can follow to the line. */
function findingLine({ layer, line, path, time, message, limit }: Finding, wording: AuditWording): string {
  const file = layer !== undefined && line !== undefined ? `${layer}:${line}` : layer;
  const prim = path !== undefined && time !== undefined ? wording.text("report.at", { path, time }) : path;
  return oneLine([file, prim, message].filter(Boolean).join(": ") + limitAdvice({ limit }));
}

/** Findings of one code, with why and how to fix them said once. */
function groupLines(group: readonly [Finding, ...Finding[]], wording: AuditWording): string[] {
  const [{ severity, code, why, fix }] = group;
  const lines = [
    ...group.slice(0, MAX_LISTED).map((finding) => findingLine(finding, wording)),
    ...(group.length > MAX_LISTED ? [wording.text("report.more", { count: group.length - MAX_LISTED })] : []),
    wording.text("report.why", { why }),
    wording.text("report.fix", { fix }),
  ];
  return [
    wording.text("report.group", { severity, code, count: group.length }),
    ...lines.map((line) => `  ${line}`),
    "",
  ];
}

function coverageLine({ lang, described, total }: Coverage, wording: AuditWording): string {
  // Rounded down, so that 100% means all.
  const values = { described, total, share: Math.floor((100 * described) / total) / 100 };
  return lang === null
    ? wording.text("report.coverageUntagged", values)
    : wording.text("report.coverage", { ...values, language: wording.language(lang) });
}

export function formatReport({ findings, coverage }: Audit, wording: AuditWording): string {
  const groups = new Map<string, [Finding, ...Finding[]]>();
  const totals = { error: 0, warning: 0, info: 0 };
  for (const finding of findings) {
    const key = `${finding.severity} ${finding.code}`;
    const group = groups.get(key);
    if (group) group.push(finding);
    else groups.set(key, [finding]);
    totals[finding.severity]++;
  }
  return [
    ...[...groups.values()].flatMap((group) => groupLines(group, wording)),
    ...coverage.filter(({ total }) => total > 0).map((row) => coverageLine(row, wording)),
    wording.text("report.totals", totals),
    wording.text("report.caveat"),
    "",
  ].join("\n");
}
