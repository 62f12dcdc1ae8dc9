import type { PickedFiles, SceneSource } from "../../../../worker/protocol/types.ts";
import { topFolderOf } from "./missing-files.ts";

const nameOf = (path: string) => path.slice(path.lastIndexOf("/") + 1);

/**
 * The same root file, among the files of a folder. A folder that doesn't hold it is taken to lie beside it,
 * as its `textures` would.
 */
export function withFolder(source: SceneSource, folder: PickedFiles): SceneSource {
  if ("url" in source || source.root === undefined) return { files: folder };
  const { files, root } = source;
  // It may have been corrected since.
  if (folder.has(root)) return { files: folder, root };
  const [same] = [...folder]
    .filter(([path, { size }]) => nameOf(path) === nameOf(root) && size === files.get(root)?.size)
    .map(([path]) => path)
    .sort((a, b) => a.split("/").length - b.split("/").length);
  if (same !== undefined) return { files: folder, root: same };
  const beside = root.slice(0, -nameOf(root).length);
  const added = [...folder].map(([path, file]) => [beside + path, file] as const);
  const [first = ""] = folder.keys();
  return { files: new Map([...files, ...added]), root, addedFolder: topFolderOf(first) };
}
