import { dirname, extname, isAbsolute, relative, resolve, sep } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import { type CaptionFile, readCaptionFile } from "../../authoring/captions/index.ts";
import { applyEdit, type Draft, EMPTY_DRAFT } from "../../authoring/edits/index.ts";
import { overlayText, packageScene } from "../../authoring/saving/index.ts";
import { isNamedAs } from "../../file-formats/file-formats.ts";
import { DEFAULT } from "../../narration/attribute-names.ts";
import { languageOfInstance } from "../../narration/language.ts";
import { fileReader, identifierOf } from "../../readers/file-reader.ts";
import {
  type AssetReader,
  collectDependencies,
  type Diagnostic,
  fileNameOf,
  type Limits,
  type Stage,
  splitPackagePath,
  UsdError,
} from "../../usd/index.ts";
import { openScene, type SceneOptions, sharingReader } from "../input/open-scene.ts";
import { followLinksOption, withSceneOptions } from "../input/options.ts";
import type { Environment } from "../terminal/environment.ts";
import { printDiagnostics } from "../terminal/printing.ts";
import { beyondTimeline, otherLanguage, overlaps, rivalCaptions, unsavedVariants } from "./annotate-notes.ts";
import { OutputFile } from "./annotate-output.ts";

interface AnnotateOptions extends SceneOptions {
  readonly vtt: string;
  readonly prim: string;
  readonly instance: string;
  readonly output: string;
  readonly replace?: boolean;
  readonly force?: boolean;
}

/** Writing the other cues would hide that one is missing, so any malformed cue stops the command. */
async function readCues(identifier: string, reader: AssetReader, limits: Limits): Promise<CaptionFile> {
  const file = readCaptionFile(await reader.read(identifier), identifier, limits);
  const [first, ...others] = file.diagnostics.filter(({ severity }) => severity === "error");
  if (!first) return file;
  const lines = [...others.slice(0, 10).map(({ line }) => line), ...(others.length > 10 ? ["…"] : [])];
  const also =
    others.length === 0 ? "" : ` Also check ${others.length === 1 ? "line" : "lines"} ${lines.join(", ")}.`;
  throw new UsdError({ ...first, message: first.message + also });
}

/** In any variant. Missing files count too: a layer written in the place of one would include itself. */
async function filesUsedBy(stage: Stage, reader: AssetReader): Promise<Set<string>> {
  const files = new Set(stage.layers.map((layer) => splitPackagePath(layer)[0]));
  const read = (identifier: string) => {
    files.add(identifier);
    return reader.read(identifier);
  };
  await collectDependencies(stage.identifier, { ...reader, read }, stage.limits);
  return files;
}

/** Links are not followed, because USD anchors a path to the name by which its layer was opened. */
function sublayerPath(scene: string, output: string): string {
  const path = relative(dirname(output), scene).replaceAll(sep, "/");
  return isAbsolute(path) || path.startsWith("../") ? path : `./${path}`;
}

function addCues(stage: Stage, { cues }: CaptionFile, options: AnnotateOptions) {
  const { prim: path, instance, lang = null, replace } = options;
  const track = { path, kind: "caption", instance, lang } as const;
  const draftBy = (mode: "merge" | "replace") =>
    applyEdit(stage, EMPTY_DRAFT, { kind: "import-cues", track, cues, mode });
  const replaced = draftBy("replace");
  const draft = replace ? replaced : draftBy("merge");
  const textsOf = ({ prims }: Draft) =>
    JSON.stringify(
      prims.flatMap(({ attributes }) =>
        attributes.map((each) => each.timeSamples?.filter(([, text]) => text)),
      ),
    );
  const message = `${path} already has captions, so the cues are added to them. To drop the old ones, use --replace.`;
  const kept: Diagnostic = { code: "captions-adjusted", severity: "info", message, path };
  return { draft, notes: textsOf(draft) === textsOf(replaced) ? [] : [kept] };
}

async function annotate(file: string, options: AnnotateOptions, env: Environment): Promise<void> {
  const cuesFile = identifierOf(options.vtt, env.workingFolder);
  const output = new OutputFile(resolve(env.workingFolder, options.output), env.workingFolder);
  const stage = await openScene(file, options, env);
  const newReader = () => fileReader(env.workingFolder, stage.limits);
  const [scene] = splitPackagePath(stage.layers[0] ?? stage.identifier);
  await output.checkIsNot([scene], "the scene");
  await output.checkIsNot([cuesFile], "the file of cues");
  await output.checkIsNot(await filesUsedBy(stage, newReader()), "a file that the scene uses");
  const extension = extname(output.path);
  const isPackage = isNamedAs("usdz", extension);
  if (!isPackage && !isNamedAs("usda", extension)) {
    throw output.refusal("must end in .usda or .usd for a layer, or in .usdz for a package.");
  }

  const captions = await readCues(cuesFile, newReader(), stage.limits);
  const { draft, notes } = addCues(stage, captions, options);
  const layer = () => new TextEncoder().encode(overlayText(stage, draft, sublayerPath(scene, output.path)));
  const { bytes, diagnostics } = isPackage
    ? await packageScene(
        stage,
        sharingReader(stage, options, env),
        draft,
        fileNameOf(identifierOf(output.path, env.workingFolder)),
      )
    : { bytes: layer(), diagnostics: stage.diagnostics };
  await env.uninterrupted(() => output.write(bytes, options.force ?? false));

  const named = languageOfInstance(options.instance);
  const lang = options.lang ?? named ?? null;
  const prim = stage.primAt(options.prim);
  if (prim) notes.push(...rivalCaptions(prim, named ? DEFAULT : options.instance, lang));
  const aboutCues = [
    ...overlaps(captions),
    ...beyondTimeline(captions, stage),
    ...otherLanguage(captions, lang),
  ];
  printDiagnostics([...diagnostics, ...notes, ...unsavedVariants(options.variant)], stage.identifier, env);
  printDiagnostics([...captions.diagnostics, ...aboutCues], cuesFile, env);
}

function parsePrim(text: string): string {
  if (!text.startsWith("/"))
    throw new InvalidArgumentError("Give the prim's whole path, such as /World/Kettle.");
  return text.replace(/(?<=.)\/$/, "");
}

export function addAnnotateCommand(program: Command, env: Environment): void {
  withSceneOptions(program.command("annotate"), "untagged text")
    .description("write a layer over the scene that adds WebVTT or SubRip cues as captions")
    .argument("<FILE>", "a USD, glTF, OBJ, STL or PLY file, which is never changed")
    .requiredOption("--vtt <CUES>", "a WebVTT or SubRip file")
    .requiredOption("--prim <PATH>", "the prim that gets the captions, such as /World/Kettle", parsePrim)
    .option("--instance <NAME>", "the caption instance", DEFAULT)
    .requiredOption("-o, --output <OUT>", "the .usda layer, or the complete .usdz package, to write")
    .option("--replace", "drop the cues that the prim has in this instance and language")
    .option("--force", "replace OUT if it exists")
    .addOption(followLinksOption())
    .action((file: string, options: AnnotateOptions) => annotate(file, options, env));
}
