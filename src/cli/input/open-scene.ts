import { fileReader, identifierOf } from "../../readers/file-reader.ts";
import {
  type AssetReader,
  type Limits,
  limitsWith,
  openStage,
  type Stage,
  type VariantSelection,
} from "../../usd/index.ts";
import type { Environment } from "../terminal/environment.ts";
import { withoutStrayLinks } from "./links.ts";

export const DEFAULT_LANGUAGE = "en";

/** The options that every command takes. */
export interface SceneOptions {
  readonly lang?: string;
  readonly variant?: readonly VariantSelection[];
  readonly limit?: Partial<Limits>;
  readonly followLinks?: boolean;
}

/** Reads the scene's files for a server, a site or a package. */
export function sharingReader(
  stage: Stage,
  options: SceneOptions,
  { workingFolder }: Environment,
): AssetReader {
  const reader = fileReader(workingFolder, stage.limits);
  return options.followLinks ? reader : withoutStrayLinks(reader, stage.identifier, workingFolder);
}

export async function openScene(
  file: string,
  options: SceneOptions,
  { workingFolder, progress }: Environment,
): Promise<Stage> {
  progress?.show("Reading the scene...");
  const limits = limitsWith(options.limit);
  const stage = await openStage(identifierOf(file, workingFolder), {
    reader: fileReader(workingFolder, limits),
    limits,
    variants: options.variant,
  });
  progress?.show("Working through the scene...");
  return stage;
}
