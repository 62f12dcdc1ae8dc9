import { diagnosticsOf, loadPhrases } from "../../narration/index.ts";
import { runScheduled, type Task } from "../../scene/traversal/task.ts";
import type { Diagnostic, Stage } from "../../usd/index.ts";
import { type AuditContext, auditContextTask } from "./context/audit-context.ts";
import { coverageOf } from "./context/coverage.ts";
import type { Audit, AuditOptions, Finding } from "./findings/types.ts";
import { type AuditWording, loadWording, wordingFor } from "./findings/wording.ts";
import { FORM_RULES } from "./rules/forms.ts";
import { LABEL_RULES } from "./rules/labels.ts";
import { LANGUAGE_RULES } from "./rules/languages.ts";
import { type AuditRule, excerpt, type Problem } from "./rules/rule.ts";
import { type SourceLocation, sourceLocationsOf } from "./rules/source-locations.ts";
import { TIME_RULES } from "./rules/time.ts";

const RULES: readonly AuditRule[] = [...LABEL_RULES, ...TIME_RULES, ...FORM_RULES, ...LANGUAGE_RULES];

const SEVERITIES = ["error", "warning", "info"];

interface Located {
  readonly problem: Problem;
  readonly location: SourceLocation;
  copies: number;
}

/** Keeps one of each problem, with a count: instances and references repeat their asset's problems. */
function* withoutCopies(
  problems: readonly Problem[],
  locationOf: (problem: Problem) => SourceLocation,
): Task<Located[]> {
  const firsts = new Map<string, Located>();
  for (const problem of problems) {
    const location = locationOf(problem);
    const key = JSON.stringify([location.key, problem.attribute, problem.lang, problem.values]);
    const first = firsts.get(key);
    if (first) first.copies++;
    else firsts.set(key, { problem, location, copies: 0 });
    yield;
  }
  return [...firsts.values()];
}

function* worded(
  { code, severity }: AuditRule,
  found: readonly Located[],
  context: AuditContext,
  wording: AuditWording,
): Task<Finding[]> {
  const [why, fix] = [wording.text(`${code}.why`), wording.text(`${code}.fix`)];
  const findings: Finding[] = [];
  for (const {
    problem,
    location: { layer, line },
    copies,
  } of found) {
    const { prim, attribute = "", time, lang, values } = problem;
    const label = prim && context.narration.label(prim).text;
    const language = lang ? wording.language(lang) : "";
    const message = wording.text(`${code}.message`, {
      label: excerpt(label ?? ""),
      attribute,
      language,
      ...values,
    });
    findings.push({
      code,
      severity: problem.severity ?? severity,
      // `trim` makes V8 flatten the concatenated string, which otherwise takes four times the memory.
      message: (copies > 0 ? wording.text("withCopies", { message, copies }) : message).trim(),
      layer,
      ...(line !== undefined && { line }),
      ...(prim && { path: prim.path, label }),
      ...(time !== undefined && { time }),
      ...(lang && { lang }),
      why,
      fix,
    });
    yield;
  }
  return findings;
}

function stageFindings(
  { stage, narration }: AuditContext,
  wording: AuditWording,
  problems: readonly Diagnostic[],
): Finding[] {
  const [why, fix] = [wording.text("stage.why"), wording.text("stage.fix")];
  return [...diagnosticsOf(stage, narration), ...problems]
    .filter(({ code }) => !RULES.some((rule) => rule.code === code))
    .map((diagnostic): Finding => ({ ...diagnostic, why, fix, fromStage: true }))
    .sort((a, b) => a.code.localeCompare(b.code, "en"));
}

function* auditTask(
  stage: Stage,
  lang: string,
  wordingLang: string,
  problems: readonly Diagnostic[],
): Task<Audit> {
  const [context, wording] = [yield* auditContextTask(stage, lang), wordingFor(wordingLang)];
  // This refuses a stage that is over a limit, before any rule spends time on it.
  diagnosticsOf(stage, context.narration);
  const locationOf = sourceLocationsOf(context);
  let ofRules: Finding[] = [];
  for (const rule of RULES) {
    const found = rule.find(context);
    const located = yield* withoutCopies("next" in found ? yield* found : found, locationOf);
    ofRules = ofRules.concat(yield* worded(rule, located, context, wording));
  }
  const coverage = yield* coverageOf(context);
  // After the rules, because damaged values are found when they are first read.
  const findings = stageFindings(context, wording, problems).concat(ofRules);
  findings.sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
  return { findings, coverage };
}

/** Checks a scene's words, and looks for flashing. It reads the scene's data, and certifies nothing. */
export async function auditStage(stage: Stage, options: AuditOptions = {}): Promise<Audit> {
  const { lang = "en", wordingLang = lang, scheduler, problems = [] } = options;
  const loading = [loadPhrases(lang), loadWording(wordingLang)];
  // With nothing to download, the audit starts at once, on the stage as it is.
  if (loading.some(Boolean)) await Promise.all(loading);
  return runScheduled(auditTask(stage, lang, wordingLang, problems), scheduler);
}
