import { dimensionsOf } from "../../scene/images/dimensions.ts";
import { isWebTexture, webTextureAsPng } from "../../scene/images/web-textures.ts";
import {
  type AssetReader,
  asProblem,
  type Diagnostic,
  fileNameOf,
  type Layer,
  type Limits,
  type Report,
  replaceAssetPaths,
  type Stage,
  splitPackagePath,
  writeUsda,
} from "../../usd/index.ts";

import { type Draft, draftLayer } from "../edits/index.ts";
import { checkAllowedInPackage } from "./allowlist.ts";
import { safeName, splitExtension } from "./entry-names.ts";
import { isAllowedMedia } from "./file-kinds.ts";
import { FileLayout } from "./file-layout.ts";
import { mergeEdits, overlayLayer } from "./overlay.ts";
import { gatherFiles, type MissingFile, type SceneFile } from "./scene-files.ts";
import { writeUsdz } from "./write-usdz.ts";

/** Ends the name of our root layer, which is how a package that we saved is known again. */
const EDITS_SUFFIX = ".edits.usda";

const textOf = (layer: Layer) => new TextEncoder().encode(writeUsda(layer));

function isOurRoot({ identifier }: SceneFile): boolean {
  return splitPackagePath(identifier).slice(1).pop()?.endsWith(EDITS_SUFFIX) ?? false;
}

/**
 * A .usdz called `name`, whose root layer holds the edits, over the files of every variant. Rejects with a
 * `UsdError` if the scene's root layer can't be read any more, or the whole is too large.
 */
export async function packageScene(
  stage: Stage,
  reader: AssetReader,
  draft: Draft,
  name: string,
): Promise<{ bytes: Uint8Array; diagnostics: Diagnostic[] }> {
  const diagnostics = new Map<string, Diagnostic>();
  const report: Report = (found) => diagnostics.set(found.message, found);
  const [root, ...others] = await gatherFiles(stage.identifier, reader, stage.limits, checkAllowedInPackage);
  for (const user of [root, ...others])
    for (const absence of user.missingFiles) report(lacking(user, absence));
  // Earlier edits and new ones share a layer, so that saving again adds none.
  const earlier = isOurRoot(root) ? root.layer : undefined;
  const files = earlier ? others : [root, ...others];
  for (const file of files) await convertTexture(file, stage.limits);
  const layout = new FileLayout(files);

  const top = safeName(splitExtension(name)[0]) + EDITS_SUFFIX;
  const relocate = relocator(root, top, layout, report);
  const edits = earlier ?? overlayLayer(stage, draft, `./${layout.entryOf(root)}`, relocate);
  if (earlier) {
    replaceAssetPaths(earlier, ({ authored }) => relocate(authored));
    mergeEdits(earlier.pseudoRoot, draftLayer(draft).pseudoRoot);
  }

  const entries = new Map<string, Uint8Array>([[top, textOf(edits)]]);
  for (const file of layout.files) entries.set(layout.entryOf(file), contentOf(file, layout, report));
  return { bytes: writeUsdz(entries), diagnostics: [...diagnostics.values()] };
}

/** A usdz may hold neither WebP nor KTX2. One that can't be converted goes in as it is, with a warning. */
async function convertTexture(file: SceneFile, limits: Limits): Promise<void> {
  if (file.layer || file.isNeighbour || !isWebTexture(file.bytes)) return;
  const { width = Infinity, height = Infinity } = dimensionsOf(file.bytes) ?? {};
  if (Math.max(width, height) > limits.textureSize) return;
  file.bytes = (await webTextureAsPng(file.bytes, true)) ?? file.bytes;
}

function warn({ identifier }: SceneFile, code: string, predicate: string): Diagnostic {
  return { code, severity: "warning", message: `${fileNameOf(identifier)} ${predicate}`, layer: identifier };
}

function lacking({ identifier }: SceneFile, { link, path, problem }: MissingFile): Diagnostic {
  const lead = `${fileNameOf(identifier)} uses ${path}, which is not in the package`;
  return {
    code: "package-incomplete",
    severity: link.use.role === "metadata" ? "info" : "warning",
    message:
      problem.code === "file-missing"
        ? `${lead}, because it was not found. Open the scene with all its files, and save it again.`
        : `${lead}. ${problem.message}`,
    layer: identifier,
    ...(problem.limit && { limit: problem.limit }),
    ...(problem.origin && { origin: problem.origin }),
  };
}

/** Restates a file's asset paths for a layer at the entry `from`. */
function relocator(file: SceneFile, from: string, layout: FileLayout, report: Report) {
  return (authored: string): string => {
    const path = layout.pathFor(authored, file.targets.get(authored) ?? [], from);
    if (path !== undefined) return path;
    const predicate = `uses ${authored}, whose files can't be found by that path in a package. Give them relative paths and their true extensions, and save again.`;
    report(warn(file, "package-incomplete", predicate));
    return authored;
  };
}

function contentOf(file: SceneFile, layout: FileLayout, report: Report): Uint8Array {
  const { layer, bytes } = file;
  const entry = layout.entryOf(file);
  if (!layer) {
    const predicate =
      "is in the package, but is not of a kind that usdz allows, so other tools may refuse it. Use PNG, JPEG, EXR or AVIF for images, and M4A, MP3 or WAV for sound.";
    if (!isAllowedMedia(splitExtension(entry)[1])) report(warn(file, "package-file-kind", predicate));
    return bytes;
  }
  const relocate = relocator(file, entry, layout, report);
  replaceAssetPaths(layer, ({ authored }) => relocate(authored));
  try {
    return layout.rewritten.has(file) ? textOf(layer) : bytes;
  } catch (error) {
    const predicate = `is in the package as it was, so the files that it uses may not be found. ${asProblem(error).message}`;
    report(warn(file, "package-incomplete", predicate));
    return bytes;
  }
}
