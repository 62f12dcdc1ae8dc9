import { join, resolve } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import { gatherFiles } from "../../../authoring/saving/scene-files.ts";
import { narrate } from "../../../narration/index.ts";
import { shownPath } from "../../../readers/file-reader.ts";
import { openStage, UsdError } from "../../../usd/index.ts";
import { DEFAULT_LANGUAGE, openScene, type SceneOptions, sharingReader } from "../../input/open-scene.ts";
import { followLinksOption, withSceneOptions } from "../../input/options.ts";
import type { Environment } from "../../terminal/environment.ts";
import { printDiagnostics, safeForTerminal } from "../../terminal/printing.ts";
import { checkPublishable } from "./allowlist.ts";
import { fromOutside, leftOut } from "./notes.ts";
import { copyScene, fileOnDisk, type SceneCopy } from "./scene-copy.ts";
import { SiteFolder } from "./site-folder.ts";
import { TEXT_PAGE, textPage } from "./text-page.ts";
import { viewerFiles } from "./viewer-files.ts";
import { siteWording } from "./wording.ts";

interface PublishOptions extends SceneOptions {
  readonly output: string;
}

/** The pages are made from the copy, so that they tell nothing that was left out of it. */
function openCopy({ root, files }: SceneCopy, { variant, limit }: SceneOptions) {
  async function read(path: string) {
    const bytes = files.get(path);
    if (!bytes) throw new UsdError({ code: "file-missing", message: `${path} was left out.`, layer: path });
    return bytes;
  }
  return openStage(root, { reader: { read }, variants: variant, limits: limit });
}

async function publish(file: string, options: PublishOptions, env: Environment): Promise<void> {
  const original = await openScene(file, options, env);
  const { identifier, diagnostics, limits } = original;
  env.progress?.show("Gathering the scene's files...");
  const sources = await gatherFiles(
    identifier,
    sharingReader(original, options, env),
    limits,
    checkPublishable,
  );
  const outside = await fromOutside(sources, env.workingFolder);
  const copy = copyScene(sources);

  env.progress?.show("Describing the scene...");
  const stage = await openCopy(copy, options);
  const narration = narrate(stage, options.lang ?? DEFAULT_LANGUAGE, { spoilers: false });
  const wording = siteWording(narration.lang);
  const files = new Map([
    ...copy.files,
    [TEXT_PAGE, Buffer.from(await textPage(stage, narration, wording))],
    ...(await viewerFiles(
      env.viewerFolder,
      { ...options, root: copy.root, scene: narration.scene },
      wording,
    )),
  ]);

  env.progress?.show("Writing the site...");
  const folder = resolve(env.workingFolder, options.output);
  await new SiteFolder(folder, env).update(files, sources.map(fileOnDisk));

  // The stage's diagnostics for files that were left out are dropped, because those have been reported already.
  const others = diagnostics.filter(({ code }) => !/^layer-(missing|unreadable)$/.test(code));
  printDiagnostics([...others, ...leftOut(sources), ...copy.diagnostics, ...outside], identifier, env);
  const count = copy.files.size === 1 ? "1 file" : `${copy.files.size} files`;
  env.stderr.write(`Published the viewer and ${count} of the scene. Put the whole folder on any web host.\n`);
  env.stdout.write(safeForTerminal(`${shownPath(join(folder, "index.html"), env.workingFolder)}\n`));
}

/** An unset variable in a script must not mean the working folder. */
function parseFolder(text: string): string {
  if (text.trim() === "") throw new InvalidArgumentError("Give the name of a folder, such as site.");
  return text;
}

export function addPublishCommand(program: Command, env: Environment): void {
  withSceneOptions(program.command("publish"), "the reader's, and en for the text page")
    .description("write a static site: the viewer, the scene and a text page")
    .argument("<FILE>", "a USD, glTF, OBJ, STL or PLY file, which is never changed")
    .requiredOption("-o, --output <DIR>", "the folder to write, or to bring up to date", parseFolder)
    .addOption(followLinksOption())
    .action((file: string, options: PublishOptions) => publish(file, options, env));
}
