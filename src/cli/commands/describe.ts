import { animationsOf } from "../../narration/animations.ts";
import { isOtherContent } from "../../narration/describer/other-content.ts";
import { describeInParts, narrate, type Units } from "../../narration/index.ts";
import { isIncomplete, type Path, type TimeCode } from "../../usd/index.ts";
import { DEFAULT_LANGUAGE, openScene, type SceneOptions } from "../input/open-scene.ts";
import type { Environment } from "../terminal/environment.ts";
import { printDiagnostics, printJson, printPieces, shownDiagnostics } from "../terminal/printing.ts";
import { descriptionText } from "./description-text.ts";

export interface DescribeOptions extends SceneOptions {
  readonly json?: boolean;
  readonly full?: boolean;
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
  const { scene, prims, objectIndex, diagnostics } = await describeInParts(stage, narration, options);
  if (options.json) {
    const fields = {
      scene,
      prims,
      get diagnostics() {
        return shownDiagnostics(diagnostics(), env.workingFolder);
      },
    };
    return printJson(fields, env);
  }
  // Wrappers and material nodes get no line, because they would bury the objects.
  const isWorthALine = (path: Path) => {
    const prim = stage.primAt(path);
    return prim !== undefined && (objectIndex.isObject(prim) || prim.isA("Material") || isOtherContent(prim));
  };
  await printPieces(
    descriptionText(
      { ...scene, animations: animationsOf(stage) },
      prims,
      isWorthALine,
      isIncomplete(stage.diagnostics),
    ),
    env,
  );
  printDiagnostics(diagnostics(), stage.identifier, env);
}
