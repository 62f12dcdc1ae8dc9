import { diagnosticsOf, narrate, type Units } from "../../narration/index.ts";
import { ask } from "../../narration/questions/ask.ts";
import type { TimeCode } from "../../usd/index.ts";
import { DEFAULT_LANGUAGE, openScene, type SceneOptions } from "../input/open-scene.ts";
import type { Environment } from "../terminal/environment.ts";
import { printDiagnostics, printJson, safeForTerminal, shownDiagnostics } from "../terminal/printing.ts";

export interface AskOptions extends SceneOptions {
  readonly json?: boolean;
  readonly time?: TimeCode;
  readonly units: Units;
}

export async function printAnswer(
  file: string,
  question: string,
  options: AskOptions,
  env: Environment,
): Promise<void> {
  const stage = await openScene(file, options, env);
  const narration = narrate(stage, options.lang ?? DEFAULT_LANGUAGE);
  const answer = await ask(stage, narration, question, options);
  const diagnostics = diagnosticsOf(stage, narration);
  if (options.json)
    return printJson({ ...answer, diagnostics: shownDiagnostics(diagnostics, env.workingFolder) }, env);
  env.stdout.write(`${safeForTerminal(answer.answer)}\n`);
  printDiagnostics(diagnostics, stage.identifier, env);
}
