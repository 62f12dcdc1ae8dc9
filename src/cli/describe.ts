import { describeStage, narrate, surveyOf, type Units } from "../narration/index.ts";
import type { Path, TimeCode } from "../usd/index.ts";
import type { Environment } from "./environment.ts";
import { DEFAULT_LANGUAGE, openScene, type SceneOptions } from "./open-scene.ts";
import { formatOutline } from "./outline.ts";
import { harmless, printDiagnostics, printJson } from "./printing.ts";

export interface DescribeOptions extends SceneOptions {
  readonly json?: boolean;
  readonly time?: TimeCode;
  readonly units: Units;
}

export async function printDescription(
  file: string,
  options: DescribeOptions,
  env: Environment,
): Promise<void> {
  const stage = await openScene(file, options, env);
  const narration = narrate(stage, options.lang ?? DEFAULT_LANGUAGE);
  const description = await describeStage(stage, narration, options);
  if (options.json) return printJson(description, env);
  const survey = surveyOf(stage, narration);
  // A line for each wrapper and material node would bury the rest.
  const isWorthALine = (path: Path) => {
    const prim = stage.primAt(path);
    return prim !== undefined && (survey.isThing(prim) || prim.isA("Material"));
  };
  env.stdout.write(harmless(formatOutline(description, isWorthALine)));
  printDiagnostics(description.diagnostics, stage.identifier, env);
}
