import { auditStage, wordingFor } from "../../authoring/audit/index.ts";
import { pictureProblems } from "../../scene/render-scene/picture-problems.ts";
import { DEFAULT_LANGUAGE, openScene, type SceneOptions } from "../input/open-scene.ts";
import type { Environment } from "../terminal/environment.ts";
import { printJson, safeForTerminal, shownDiagnostics } from "../terminal/printing.ts";
import { formatReport } from "./check-report.ts";

export interface CheckOptions extends SceneOptions {
  readonly json?: boolean;
}

/** Prints the audit, and tells whether the scene is free of errors. */
export async function printCheck(file: string, options: CheckOptions, env: Environment): Promise<boolean> {
  const { lang = DEFAULT_LANGUAGE, json } = options;
  const stage = await openScene(file, options, env);
  const problems = await pictureProblems(stage, stage.startTimeCode ?? 0);
  const { findings, coverage } = await auditStage(stage, { lang, problems });
  const audit = { findings: shownDiagnostics(findings, env.workingFolder), coverage };
  if (json) await printJson(audit, env);
  else env.stdout.write(safeForTerminal(formatReport(audit, wordingFor(lang))));
  return findings.every(({ severity }) => severity !== "error");
}
