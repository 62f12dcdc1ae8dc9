import { fileReader, identifierOf } from "../readers/file-reader.ts";
import { openStage, type Stage, type VariantSelection } from "../usd/index.ts";
import type { Environment } from "./environment.ts";

export const DEFAULT_LANGUAGE = "en";

/** The options that every command takes. */
export interface SceneOptions {
  readonly lang?: string;
  readonly variant?: readonly VariantSelection[];
}

export async function openScene(
  file: string,
  options: SceneOptions,
  { workingFolder, progress }: Environment,
): Promise<Stage> {
  progress?.show("Reading the scene...");
  const stage = await openStage(identifierOf(file, workingFolder), {
    reader: fileReader(workingFolder),
    variants: options.variant,
  });
  progress?.show("Working through the scene...");
  return stage;
}
