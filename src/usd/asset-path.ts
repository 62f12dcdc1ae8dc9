import { SCENE_EXTENSIONS } from "../file-formats/file-formats.ts";

const URL_START = /^(?:[a-z][a-z\d+.-]+:\/|blob:|data:)/i;
const ROOT = /^(?:[a-z]:\/|\/\/(?=[^/])|\/)/i;
const FORMAT_ARGUMENTS = /:SDF_FORMAT_ARGS:.*$/s;
/** A file inside the model that the layer was read from. */
const EMBEDDED = /^\[([^[\]]+)\]$/;
const SCENE_EXTENSION = SCENE_EXTENSIONS.map((extension) => `\\${extension}`).join("|");
// Only a name with an extension starts a package, since brackets are common in ordinary names.
const PACKAGED = new RegExp(String.raw`^(.*?(?:${SCENE_EXTENSION}|\.zip)(?:[?#][^[]*)?)\[(.+)\]$`, "is");

/** However far the limit is raised, since finding an entry takes its path apart once for each level. */
export const MAX_PACKAGE_DEPTH = 300;
/** The patterns take time by the square of a path's length. */
const MAX_PACKAGE_PATH_LENGTH = 2 ** 14;

export function isUrl(identifier: string): boolean {
  return URL_START.test(identifier);
}

/** Splits `a.usdz[b.usdz[c.png]]` into the real file and the entry at each depth. */
export function splitPackagePath(identifier: string): [file: string, ...entries: string[]] {
  return splitAtMost(identifier, MAX_PACKAGE_DEPTH + 1);
}

function splitAtMost(identifier: string, times: number): [file: string, ...entries: string[]] {
  if (times === 0 || !identifier.endsWith("]") || identifier.length > MAX_PACKAGE_PATH_LENGTH)
    return [identifier];
  const [, file, entry] = PACKAGED.exec(identifier) ?? /^(.+?)\[(.+)\]$/s.exec(identifier) ?? [];
  return file && entry ? [file, ...splitAtMost(entry, times - 1)] : [identifier];
}

export function joinPackagePath(parts: readonly string[]): string {
  return parts.join("[") + "]".repeat(parts.length - 1);
}

/** The identifier of the file that a layer means by an asset path. An empty path stays empty. */
export function anchorAssetPath(authored: string, layerIdentifier: string, redirectedTo?: string): string {
  const path = authored.replace(FORMAT_ARGUMENTS, "").replaceAll("\\", "/");
  if (path === "") return "";
  const embedded = EMBEDDED.exec(path)?.[1];
  if (embedded) return joinPackagePath([...splitPackagePath(layerIdentifier), embedded]);
  const [file, ...inner] = splitPackagePath(path);
  const entries = inner.map(normalise);
  if (isUrl(file)) return joinPackagePath([resolveUrl(file), ...entries]);

  const anchor = splitPackagePath(layerIdentifier);
  const packages = ROOT.test(file) ? [] : anchor.slice(0, -1);
  const base = packages.length > 0 ? (anchor.at(-1) ?? "") : (redirectedTo ?? anchor[0]);
  return joinPackagePath([...packages, anchorFile(file, base), ...entries]);
}

/** The same, for a layer that is open. */
export function anchorToLayer(
  authored: string,
  { identifier, redirectedTo }: { identifier: string; redirectedTo?: string | undefined },
): string {
  return anchorAssetPath(authored, identifier, redirectedTo);
}

function anchorFile(file: string, base: string): string {
  // An authored path names a file, so characters that mean something else in a URL are only characters.
  if (isUrl(base)) return resolveUrl(file.replace(/[%#?:[\]]/g, encodeURIComponent), base);
  return normalise(ROOT.test(file) ? file : folderOf(base) + file);
}

/** With its final slash, or empty. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

function resolveUrl(url: string, base?: string): string {
  try {
    return new URL(url, base).href;
  } catch {
    // The reader then reports it as a file that can't be fetched.
    return url;
  }
}

/** Removes `.`, `..` and doubled slashes. */
export function normalise(path: string): string {
  const root = ROOT.exec(path)?.[0] ?? "";
  const names: string[] = [];
  for (const name of path.slice(root.length).split("/")) {
    if (name === "" || name === ".") continue;
    if (name !== "..") names.push(name);
    else if (names.length > 0 && names.at(-1) !== "..") names.pop();
    else if (!root) names.push(name);
  }
  return root + names.join("/");
}

/** The short name to show people: `chair.usda`, or `room.usdz[props/chair.usda]`. */
export function fileNameOf(identifier: string): string {
  const [file, ...entries] = splitPackagePath(identifier);
  const path = isUrl(file) ? decodeUrl(file.replace(/[?#].*$/s, "")) : file;
  return joinPackagePath([path.slice(path.lastIndexOf("/") + 1) || path, ...entries]);
}

function decodeUrl(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}
