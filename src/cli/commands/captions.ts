import {
  type Cue,
  createDescriber,
  diagnosticsOf,
  narrate,
  type Units,
  webVttPieces,
} from "../../narration/index.ts";
import { isIncomplete } from "../../usd/index.ts";
import { DEFAULT_LANGUAGE, openScene, type SceneOptions } from "../input/open-scene.ts";
import type { Environment } from "../terminal/environment.ts";
import {
  printDiagnostics,
  printJson,
  printPieces,
  safeMarkup,
  shownDiagnostics,
} from "../terminal/printing.ts";

export interface CaptionsOptions extends SceneOptions {
  readonly format: "vtt" | "json";
  readonly generated?: boolean;
  readonly units: Units;
}

function* safePieces(pieces: Iterable<string>): Iterable<string> {
  for (const piece of pieces) yield safeMarkup(piece);
}

export async function printCaptions(file: string, options: CaptionsOptions, env: Environment): Promise<void> {
  const stage = await openScene(file, options, env);
  // A speaker is never named by a label that it gets only later.
  const narration = narrate(stage, options.lang ?? DEFAULT_LANGUAGE, { spoilers: false });
  const generated = options.generated ? createDescriber(stage, narration, options).cues() : [];
  const result = { cues: [...narration.cues, ...generated], diagnostics: diagnosticsOf(stage, narration) };
  if (options.format === "json") {
    return printJson(
      { ...result, diagnostics: shownDiagnostics(result.diagnostics, env.workingFolder) },
      env,
    );
  }

  const speakerOf = ({ path, generated, speaker }: Cue) => {
    if (generated) return speaker.text;
    const prim = stage.primAt(path);
    return prim ? narration.label(prim).text : path;
  };
  await printPieces(safePieces(webVttPieces(result.cues, speakerOf)), env);
  printDiagnostics(result.diagnostics, stage.identifier, env);
  if (result.cues.length === 0) {
    const message = isIncomplete(result.diagnostics)
      ? "The scene is incomplete, and no cues have loaded."
      : "The scene has no cues: no label, description or caption has a sample in its timeline.";
    printDiagnostics([{ code: "no-cues", severity: "info", message }], stage.identifier, env);
  }
}
