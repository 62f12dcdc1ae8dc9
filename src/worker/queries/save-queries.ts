import type { SavedFile } from "../../authoring/saving/index.ts";
import { failure } from "../protocol/failure.ts";
import type { Failure } from "../protocol/types.ts";
import type { NarratedScene } from "../scene/narrated-scene.ts";

export interface SaveQueries {
  /** The edits as a .usda that belongs beside the scene's own file. */
  saveLayer(): Promise<SavedFile | Failure>;
  /** The edits and the files of every variant as one .usdz. */
  savePackage(): Promise<SavedFile | Failure>;
}

export function saveQueries(scene: () => NarratedScene): SaveQueries {
  async function save(kind: keyof SaveQueries): Promise<SavedFile> {
    const { stage, reader, draft } = scene().settings;
    const saving = await import("../../authoring/saving/index.ts");
    return saving[kind](stage, reader, draft);
  }

  return {
    saveLayer: () => save("saveLayer").catch(failure),
    savePackage: () => save("savePackage").catch(failure),
  };
}
