import { describeStage, narrate } from "../narration/index.ts";
import type { TimeCode } from "../usd/index.ts";
import type { Environment } from "./environment.ts";
import { DEFAULT_LANGUAGE, openScene, type SceneOptions } from "./open-scene.ts";
import { formatOutline } from "./outline.ts";
import { harmless, printDiagnostics, printJson } from "./printing.ts";

export interface DescribeOptions extends SceneOptions {
  readonly json?: boolean;
  readonly time?: TimeCode;
}

export async function printDescription(
  file: string,
  options: DescribeOptions,
  env: Environment,
): Promise<void> {
  const stage = await openScene(file, options, env);
  const description = describeStage(stage, narrate(stage, options.lang ?? DEFAULT_LANGUAGE), options.time);
  if (options.json) return printJson(description, env);
  env.stdout.write(harmless(formatOutline(description)));
  printDiagnostics(description.diagnostics, stage.identifier, env);
}
