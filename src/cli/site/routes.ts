import { readdir } from "node:fs/promises";
import { join, sep } from "node:path";
import { UsdError } from "../../usd/index.ts";

/** Every path that the server answers, unescaped, with its file. A request never becomes a file's path. */
export type Routes = ReadonlyMap<string, string>;

export async function viewerRoutes(folder: string): Promise<Routes> {
  const names = await readdir(folder, { recursive: true }).catch((): string[] => []);
  if (!names.includes("index.html")) {
    throw new UsdError({ code: "viewer-missing", message: "The viewer is not built. Run `npm run build`." });
  }
  const routes = new Map(names.map((name) => [`/${name.replaceAll(sep, "/")}`, join(folder, name)]));
  return routes.set("/", join(folder, "index.html"));
}

/** The page can't list folders, so a path in the wrong letter case finds its one match here. */
export function findRoute(routes: Routes, path: string): string | undefined {
  if (routes.has(path)) return routes.get(path);
  const fold = (name: string) => name.normalize().toLowerCase();
  const wanted = fold(path);
  const files = new Set([...routes].filter(([route]) => fold(route) === wanted).map(([, file]) => file));
  return files.size === 1 ? [...files][0] : undefined;
}

/** The names of the folders that lead to the deepest one that holds all the files. */
function commonFolder(root: string, identifiers: Iterable<string>): string[] {
  const common = root.split("/").slice(0, -1);
  for (const identifier of identifiers) {
    const folders = identifier.split("/").slice(0, -1);
    const differs = common.findIndex((name, i) => name !== folders[i]);
    if (differs >= 0) common.length = differs;
  }
  return common;
}

/**
 * Puts a scene's files under `/scene/`, laid out as on disk so that relative asset paths work, but without
 * the folders above them. `files` maps identifiers, as the page will ask for them, to the files found.
 */
export function sceneRoutes(
  root: string,
  files: ReadonlyMap<string, string>,
): { src: string; routes: Routes } {
  const common = commonFolder(root, files.keys());
  const inside = (identifier: string) => identifier.split("/").slice(common.length);
  // An asset path that is absolute, or that climbs out and comes back, asks by the folders' real names.
  const realNames = common.filter(Boolean).map((_, i, names) => names.slice(i));
  const routes = new Map<string, string>();
  for (const mount of [...realNames, ["scene"]]) {
    for (const [identifier, file] of files) {
      routes.set(["", ...mount, ...inside(identifier)].join("/"), file);
    }
  }
  return { src: ["scene", ...inside(root)].map(encodeURIComponent).join("/"), routes };
}
