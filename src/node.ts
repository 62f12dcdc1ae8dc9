import { fileURLToPath } from "node:url";
import type { OpenStageOptions } from "./library.ts";
import { fileReader, identifierOf } from "./readers/file-reader.ts";
import { urlReader } from "./readers/url-reader.ts";
import { isUrl, openStage as open, type Stage } from "./usd/index.ts";

export * from "./library.ts";

/** Opens a path or a URL. Rejects with a `UsdError` if the root layer can't be read, or a variant is unknown. */
export async function openStage(source: string | URL, options: OpenStageOptions = {}): Promise<Stage> {
  const name = String(source);
  if (options.reader) return open(name, { ...options, reader: options.reader });
  const folder = process.cwd();
  const identifier = identifierOf(/^file:\//i.test(name) ? fileURLToPath(name) : name, folder);
  // One or the other, so that a scene from the web can't read the disk, nor one on the disk make requests.
  return open(identifier, { ...options, reader: isUrl(identifier) ? urlReader() : fileReader(folder) });
}
