import { FILE_FORMATS } from "../../file-formats/file-formats.ts";
import {
  type AssetReader,
  AssetStore,
  asProblem,
  type Diagnostic,
  fileNameOf,
  type Stage,
  splitPackagePath,
  UsdError,
  walkLayers,
} from "../../usd/index.ts";
import type { Draft } from "../edits/index.ts";
import { claimName, splitExtension } from "./entry-names.ts";
import { opensElsewhere } from "./file-kinds.ts";
import { overlayText } from "./overlay.ts";
import { packageScene } from "./package-scene.ts";
import { readingOnce } from "./scene-files.ts";

export interface SavedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly diagnostics: readonly Diagnostic[];
}

const outerNameOf = (identifier: string) => fileNameOf(splitPackagePath(identifier)[0]);

/** `kitchen.described.usda`, numbered where the scene uses a file of that name in any variant. */
async function suggestName(stage: Stage, reader: AssetReader, extension: string): Promise<string> {
  const used = [stage.identifier, ...stage.layers];
  for await (const { links } of walkLayers(stage.identifier, new AssetStore(reader, stage.limits))) {
    for (const { identifier } of links) used.push(identifier);
  }
  const taken = new Set(used.map((identifier) => outerNameOf(identifier).normalize().toLowerCase()));
  const [stem] = splitExtension(outerNameOf(stage.identifier).replace(/\.described(-\d+)?(?=\.[^.]*$)/, ""));
  return claimName(`${stem}.described`, extension, taken);
}

/** Other tools can't read through a layer to a scene that they can't open. */
async function checkOriginal({ identifier, limits }: Stage, reader: AssetReader): Promise<Diagnostic[]> {
  const store = new AssetStore(reader, limits);
  const name = outerNameOf(identifier);
  const layer = await store.openLayer(identifier).catch(asProblem);
  // The edits must be saved even if the scene can no longer be read.
  if (layer instanceof UsdError) return [];
  const outer = await store.read(splitPackagePath(identifier)[0]);
  if (opensElsewhere(name, outer, await store.read(layer.identifier), layer)) return [];
  const message = `${name} is not in a form that other USD tools read, so they won't see it under your edits. For them, save a package.`;
  return [{ code: "original-nonstandard", severity: "warning", message, layer: identifier }];
}

/** The edits as a layer, to be kept in the same folder as the scene's own file. */
export async function saveLayer(stage: Stage, source: AssetReader, draft: Draft): Promise<SavedFile> {
  const reader = readingOnce(source);
  const text = overlayText(stage, draft, `./${outerNameOf(stage.identifier)}`);
  const name = await suggestName(stage, reader, FILE_FORMATS.usda.extensions[0]);
  return { name, bytes: new TextEncoder().encode(text), diagnostics: await checkOriginal(stage, reader) };
}

export async function savePackage(stage: Stage, source: AssetReader, draft: Draft): Promise<SavedFile> {
  const reader = readingOnce(source);
  const name = await suggestName(stage, reader, FILE_FORMATS.usdz.extensions[0]);
  return { name, ...(await packageScene(stage, reader, draft, name)) };
}
