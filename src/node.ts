import { fileURLToPath } from "node:url";
import type { OpenStageOptions } from "./library.ts";
import { fileReader, identifierOf } from "./readers/file-reader.ts";
import { nameOfSource } from "./readers/source-name.ts";
import { urlReader } from "./readers/url-reader.ts";
import { isUrl, limitsWith, openStage as open, type Stage, UsdError } from "./usd/index.ts";

export * from "./library.ts";

function pathOf(url: string): string {
  try {
    return fileURLToPath(url);
  } catch {
    throw new UsdError({
      code: "file-unreadable",
      message: `${url} does not name a local file.`,
      layer: url,
    });
  }
}

/** Opens a path or a URL. Rejects with a `UsdError` if the root layer can't be read, or a variant is unknown. */
export async function openStage(source: string | URL, options: OpenStageOptions = {}): Promise<Stage> {
  const name = nameOfSource(source);
  if (options.reader) return open(name, { ...options, reader: options.reader });
  const folder = process.cwd();
  const identifier = identifierOf(/^file:\//i.test(name) ? pathOf(name) : name, folder);
  const { allowedOrigins = "any" } = options;
  const limits = limitsWith(options.limits);
  // One or the other, so that a scene from the web can't read the disk, nor one on the disk make requests.
  const reader = isUrl(identifier)
    ? urlReader(undefined, fetch, { limits, allowedOrigins })
    : fileReader(folder, limits);
  return open(identifier, { ...options, reader });
}
