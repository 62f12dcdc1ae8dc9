import { parseUrl } from "../../compat/parse-url.ts";
import { fileNameOf, isUrl, splitPackagePath } from "../../usd/index.ts";
import type { SceneFile } from "./scene-files.ts";

const MAX_NAME_LENGTH = 200;

function namesInUrl(url: string): string[] {
  const parsed = parseUrl(url);
  if (!parsed || url.startsWith("data:")) return ["file"];
  const { host, pathname } = parsed;
  return [host, ...pathname.split("/").map((name) => fileNameOf(`https://host/${name || "_"}`))];
}

/** The folders and name of a file. A package on the way to it counts as a folder. */
function namesOf({ identifier, name }: SceneFile): string[] {
  const parts = splitPackagePath(identifier).map((part) =>
    isUrl(part) ? namesInUrl(part) : part.split("/"),
  );
  return parts.flatMap((names, depth) => {
    const last = names.pop() ?? "";
    return [...names, depth < parts.length - 1 ? last.replaceAll(".", "_") : (name ?? last)];
  });
}

/** Without what a package path, or a folder that it is unzipped into, can't hold. */
export function safeName(name: string): string {
  return name.replace(/[[\]:\\/?*"<>|\p{Cc}]|^\.*$/gu, "_").slice(-MAX_NAME_LENGTH);
}

export function sharedDepth(paths: readonly (readonly string[])[]): number {
  const [first = []] = paths;
  let depth = 0;
  while (
    depth < first.length &&
    paths.every((path) => depth < path.length - 1 && path[depth] === first[depth])
  )
    depth++;
  return depth;
}

/**
 * Where each file goes. Files keep their places relative to each other, so that most layers need no change,
 * and the folders above them, which may name the author, are dropped.
 */
export function placeFiles(
  files: readonly SceneFile[],
  rename: (name: string) => string,
): Map<SceneFile, string> {
  const groups = new Map<string, SceneFile[]>([["", []]]);
  for (const file of files) {
    if (!groups.get(file.group)?.push(file)) groups.set(file.group, [file]);
  }
  const places = new Map<SceneFile, string>();
  const spellings = new Map<string, string>();
  // Folders that differ only in case get one spelling, or a case-insensitive disk would merge them and break paths.
  const subfolder = (parent: string, name: string) => {
    const path = `${parent}/${name}`;
    const spelling = spellings.get(path.toLowerCase()) ?? path;
    spellings.set(path.toLowerCase(), spelling);
    return spelling;
  };
  [...groups.values()].forEach((members, index) => {
    const depth = sharedDepth(members.map(namesOf));
    const folder = index === 0 ? "scene" : `scene/external/${index}`;
    for (const file of members) {
      const names = namesOf(file).slice(depth).map(rename);
      const name = names.pop();
      places.set(file, `${names.reduce(subfolder, folder)}/${name}`);
    }
  });
  return places;
}

export function splitExtension(path: string): [stem: string, extension: string] {
  const extension = /\.[^./]*$/.exec(path)?.[0] ?? "";
  return [path.slice(0, path.length - extension.length), extension];
}

/** Numbers a name until it is free, and takes it. `taken` is in lower case, since many disks ignore case. */
export function claimName(stem: string, extension: string, taken: Set<string>): string {
  for (let n = 1; ; n++) {
    const name = `${stem}${n === 1 ? "" : `-${n}`}${extension}`;
    const folded = name.normalize().toLowerCase();
    if (taken.has(folded)) continue;
    taken.add(folded);
    return name;
  }
}

/** How a layer at the entry `from` names the entry `to`. */
export function relativePath(from: string, to: string): string {
  const [source, target] = [from.split("/"), to.split("/")];
  const depth = sharedDepth([source, target]);
  return ("../".repeat(source.length - 1 - depth) || "./") + target.slice(depth).join("/");
}
