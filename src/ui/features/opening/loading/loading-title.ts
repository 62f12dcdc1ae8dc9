import { parseUrl } from "../../../../compat/parse-url.ts";
import type { SceneSource } from "../../../../worker/protocol/types.ts";
import type { Messages } from "../../../core/messages/messages.ts";

/** The last part of a URL or a path, as people would write it. */
export function fileName(identifier: string): string {
  const url = parseUrl(identifier);
  if (!url) return identifier.slice(identifier.lastIndexOf("/") + 1);
  const name = url.pathname.split("/").at(-1) || identifier;
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

export function loadingTitle(source: SceneSource, { text }: Messages): string {
  if ("url" in source) return text("opening", { name: fileName(source.url) });
  const paths = source.root ? [source.root] : [...source.files.keys()];
  const [name, ...others] = new Set(paths.map((path) => (source.root ? fileName(path) : path.split("/")[0])));
  return name && others.length === 0
    ? text("opening", { name })
    : text("openingFiles", { count: paths.length });
}
