import { type AssetReader, checkLimit, DEFAULT_LIMITS, UsdError } from "../../usd/index.ts";
import type { PickedFiles } from "../protocol/types.ts";

function namesByFolder(paths: Iterable<string>): Map<string, Set<string>> {
  const folders = new Map<string, Set<string>>();
  for (const path of paths) {
    let folder = "";
    for (const name of path.split("/")) {
      folders.set(folder, (folders.get(folder) ?? new Set<string>()).add(name));
      folder = folder ? `${folder}/${name}` : name;
    }
  }
  return folders;
}

/** Reads the files that the user picked or dropped, and leaves web addresses to `web`, which asks for consent. */
export function pickedReader(files: PickedFiles, limits = DEFAULT_LIMITS, web?: AssetReader): AssetReader {
  const folders = namesByFolder(files.keys());
  return {
    async read(path) {
      const file = files.get(path);
      if (!file && web && /^https?:\/\//i.test(path)) return web.read(path);
      if (!file) {
        const message = `${path} was not found among the files that were opened.`;
        throw new UsdError({ code: "file-missing", message, layer: path });
      }
      checkLimit("fileSize", file.size, limits, path);
      const bytes = await file.arrayBuffer().catch(() => {
        const message = `${path} could not be read. It may have been moved or changed; open it again.`;
        throw new UsdError({ code: "file-unreadable", message, layer: path });
      });
      return new Uint8Array(bytes);
    },
    list: async (folder) => [...(folders.get(folder.replace(/^\.$|\/$/, "")) ?? [])],
    listAll: () => [...files.keys()],
    redirectOf: (path) => web?.redirectOf?.(path),
  };
}
