import { parseUrl } from "./compat/parse-url.ts";
import type { OpenStageOptions } from "./library.ts";
import { nameOfSource } from "./readers/source-name.ts";
import { urlReader } from "./readers/url-reader.ts";
import { limitsWith, openStage as open, type Stage } from "./usd/index.ts";

export * from "./library.ts";

/**
 * Opens a URL, relative to the page or the worker. Rejects with a `UsdError` if the root layer can't be
 * read, or a variant is unknown.
 */
export async function openStage(source: string | URL, options: OpenStageOptions = {}): Promise<Stage> {
  const name = nameOfSource(source);
  if (options.reader) return open(name, { ...options, reader: options.reader });
  const base = globalThis.document?.baseURI ?? globalThis.location?.href;
  // The reader says what is wrong with an address that is no URL.
  const url = parseUrl(name, base)?.href ?? name;
  const { limits, allowedOrigins = "any" } = options;
  const reader = urlReader(globalThis.location?.origin, fetch, {
    limits: limitsWith(limits),
    allowedOrigins,
  });
  return open(url, { ...options, reader });
}
