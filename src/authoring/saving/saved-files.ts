import { walkLayers } from "../../usd/assets/index.ts";
import {
  type AssetReader,
  AssetStore,
  type Diagnostic,
  fileNameOf,
  type Stage,
  splitPackagePath,
} from "../../usd/index.ts";
import type { Draft } from "../edits/index.ts";
import { claimName, splitExtension } from "./entry-names.ts";
import { overlayText } from "./overlay.ts";
import { packageScene } from "./package-scene.ts";

export interface SavedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly diagnostics: readonly Diagnostic[];
}

const outerNameOf = (identifier: string) => fileNameOf(splitPackagePath(identifier)[0]);

/** `kitchen.described.usda`, numbered where the scene uses a file of that name in any variant. */
async function suggestName(stage: Stage, reader: AssetReader, extension: string): Promise<string> {
  const used = [stage.identifier, ...stage.layers];
  for await (const { links } of walkLayers(stage.identifier, new AssetStore(reader))) {
    for (const { identifier } of links) used.push(identifier);
  }
  const taken = new Set(used.map((identifier) => outerNameOf(identifier).normalize().toLowerCase()));
  const [stem] = splitExtension(outerNameOf(stage.identifier).replace(/\.described(-\d+)?(?=\.[^.]*$)/, ""));
  return claimName(`${stem}.described`, extension, taken);
}

/** The edits as a layer, to be kept in the same folder as the scene's own file. */
export async function saveLayer(stage: Stage, reader: AssetReader, draft: Draft): Promise<SavedFile> {
  const text = overlayText(stage, draft, `./${outerNameOf(stage.identifier)}`);
  const name = await suggestName(stage, reader, ".usda");
  return { name, bytes: new TextEncoder().encode(text), diagnostics: [] };
}

export async function savePackage(stage: Stage, reader: AssetReader, draft: Draft): Promise<SavedFile> {
  const name = await suggestName(stage, reader, ".usdz");
  return { name, ...(await packageScene(stage, reader, draft, name)) };
}
