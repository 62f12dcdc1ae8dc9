import { diagnosticsOf } from "../../narration/index.ts";
import type { Stage } from "../../usd/index.ts";
import { coverageOf } from "./coverage.ts";
import { type Place, placesOf } from "./places.ts";
import { FORM_RULES } from "./rules/forms.ts";
import { LABEL_RULES } from "./rules/labels.ts";
import { LANGUAGE_RULES } from "./rules/languages.ts";
import { type AuditRule, excerpt, type Problem } from "./rules/rule.ts";
import { TIME_RULES } from "./rules/time.ts";
import { type Subject, subjectOf } from "./subject.ts";
import type { Audit, AuditOptions, Finding } from "./types.ts";
import { type Wording, wordingFor } from "./wording.ts";

const RULES: readonly AuditRule[] = [...LABEL_RULES, ...TIME_RULES, ...FORM_RULES, ...LANGUAGE_RULES];

const SEVERITIES = ["error", "warning", "info"];

interface Located {
  readonly problem: Problem;
  readonly place: Place;
  copies: number;
}

/** Instances and references repeat their asset's problems, so the first speaks for the others. */
function withoutCopies(problems: readonly Problem[], placeOf: (problem: Problem) => Place): Located[] {
  const firsts = new Map<string, Located>();
  for (const problem of problems) {
    const place = placeOf(problem);
    const key = JSON.stringify([place.key, problem.attribute, problem.lang, problem.values]);
    const first = firsts.get(key);
    if (first) first.copies++;
    else firsts.set(key, { problem, place, copies: 0 });
  }
  return [...firsts.values()];
}

function worded(
  { code, severity }: AuditRule,
  found: readonly Located[],
  subject: Subject,
  wording: Wording,
) {
  const [why, fix] = [wording.text(`${code}.why`), wording.text(`${code}.fix`)];
  return found.map(({ problem, place: { layer, line }, copies }): Finding => {
    const { prim, attribute = "", time, lang, values } = problem;
    const label = prim && subject.narration.label(prim).text;
    const language = lang ? wording.language(lang) : "";
    const message = wording.text(`${code}.message`, {
      label: excerpt(label ?? ""),
      attribute,
      language,
      ...values,
    });
    return {
      code,
      severity: problem.severity ?? severity,
      message: copies > 0 ? wording.text("withCopies", { message, copies }) : message,
      layer,
      ...(line !== undefined && { line }),
      ...(prim && { path: prim.path, label }),
      ...(time !== undefined && { time }),
      ...(lang && { lang }),
      why,
      fix,
    };
  });
}

function stageFindings({ stage, narration }: Subject, wording: Wording): Finding[] {
  const [why, fix] = [wording.text("stage.why"), wording.text("stage.fix")];
  return diagnosticsOf(stage, narration)
    .filter(({ code }) => !RULES.some((rule) => rule.code === code))
    .map((diagnostic): Finding => ({ ...diagnostic, why, fix, fromStage: true }))
    .sort((a, b) => a.code.localeCompare(b.code, "en"));
}

/** Checks a scene's words, and looks for flashing. It reads the scene's data, and certifies nothing. */
export async function auditStage(stage: Stage, options: AuditOptions = {}): Promise<Audit> {
  const { lang = "en", wordingLang = lang } = options;
  const [subject, wording] = [subjectOf(stage, lang), wordingFor(wordingLang)];
  // This refuses a stage that is over a limit, before any rule spends time on it.
  diagnosticsOf(stage, subject.narration);
  const results = await Promise.all(
    RULES.map(async (rule) => ({ rule, problems: await rule.find(subject) })),
  );
  const coverage = coverageOf(subject);
  // After the rules, because damaged values are found when they are first read.
  const ofStage = stageFindings(subject, wording);
  const placeOf = await placesOf(
    subject,
    results.flatMap(({ problems }) => problems),
  );
  const findings = [
    ...ofStage,
    ...results.flatMap(({ rule, problems }) =>
      worded(rule, withoutCopies(problems, placeOf), subject, wording),
    ),
  ];
  findings.sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
  return { findings, coverage };
}
