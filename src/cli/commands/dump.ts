import { shownPath } from "../../readers/file-reader.ts";
import { type DumpedPrim, dumpStage, type TimeCode } from "../../usd/index.ts";
import { openScene, type SceneOptions } from "../input/open-scene.ts";
import type { Environment } from "../terminal/environment.ts";
import { printDiagnostics, printPieces, shownDiagnostics } from "../terminal/printing.ts";
import { dumpJson } from "./dump-json.ts";
import { dumpText } from "./dump-text.ts";

export interface DumpOptions extends SceneOptions {
  readonly json?: boolean;
  readonly time?: TimeCode;
}

function* withShownLayers(prims: Iterable<DumpedPrim>, workingFolder: string): Iterable<DumpedPrim> {
  const shown = new Map<string, string>();
  const show = (layer: string) => {
    const name = shown.get(layer) ?? shownPath(layer, workingFolder);
    shown.set(layer, name);
    return name;
  };
  for (const prim of prims) {
    yield { ...prim, stack: prim.stack.map(({ layer, path }) => ({ layer: show(layer), path })) };
  }
}

export async function printDump(file: string, options: DumpOptions, env: Environment): Promise<void> {
  const stage = await openScene(file, options, env);
  const prims = await dumpStage(stage, options.time);
  if (options.json) {
    const diagnostics = () => shownDiagnostics(stage.diagnostics, env.workingFolder);
    return printPieces(dumpJson(withShownLayers(prims, env.workingFolder), diagnostics), env);
  }
  await printPieces(dumpText(prims), env);
  printDiagnostics(stage.diagnostics, stage.identifier, env);
}
