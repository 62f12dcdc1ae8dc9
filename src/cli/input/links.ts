import { realpath } from "node:fs/promises";
import { dirname, isAbsolute, relative, sep } from "node:path";
import { checkNeighbour } from "../../authoring/saving/allowlist.ts";
import { shownPath } from "../../readers/file-reader.ts";
import { reachesOut } from "../../readers/windows-paths.ts";
import { type AssetReader, isUrl, splitPackagePath, UsdError } from "../../usd/index.ts";

function isInside(path: string, folder: string): boolean {
  const steps = relative(folder, path);
  return steps.split(sep)[0] !== ".." && !isAbsolute(steps);
}

/** Whether a symbolic link takes `file` out of the deepest folder that it seems to share with the root layer. */
async function isStrayLink(file: string, root: string): Promise<boolean> {
  // The reader refuses these, and they must not be so much as looked at.
  if (isUrl(file) || (sep === "\\" && reachesOut(file, root))) return false;
  const real = await realpath(file).catch(() => undefined);
  if (real === undefined) return false;
  let shared = dirname(root);
  while (!isInside(file, shared) && dirname(shared) !== shared) shared = dirname(shared);
  if (!isInside(file, shared)) return relative(file, real) !== "";
  return !isInside(real, await realpath(shared).catch(() => shared));
}

/**
 * A reader that refuses symbolic links out of the scene's folder: an unpacked archive may link to any of the user's
 * files.
 */
export function withoutStrayLinks(reader: AssetReader, scene: string, workingFolder: string): AssetReader {
  const [root] = splitPackagePath(scene);
  return {
    ...reader,
    async read(file) {
      if (file === root || !(await isStrayLink(file, root))) return reader.read(file);
      const message = `${shownPath(file, workingFolder)} is reached by a link that leads out of the scene's folder. If you trust it, add --follow-links.`;
      throw new UsdError({ code: "link-refused", message, layer: file });
    },
  };
}

/** Checks a file that a model is read with by its own name, and by that of the file that it links to. */
export async function checkNeighbourOnDisk(identifier: string, code: string): Promise<void> {
  checkNeighbour(identifier, code);
  if (splitPackagePath(identifier).length === 1) checkNeighbour(identifier, code, await realpath(identifier));
}
