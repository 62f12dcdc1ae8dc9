import { isNamedAs, isNeighbourName } from "../../file-formats/file-formats.ts";
import { fileNameOf, splitPackagePath, UsdError } from "../../usd/index.ts";
import { isRealLayer } from "./file-kinds.ts";
import { extensionsOfMedia } from "./media-kinds.ts";
import type { FileContent } from "./scene-files.ts";

/** Shaders, volumes, light profiles and caches: we don't read them, but the author's other tools do. */
const FOR_OTHER_TOOLS = /\.(mtlx|mdl|osl|oso|glslfx|sbsar|n?vdb|ies|abc|ptx|rat|ocio|cube)$/i;

/** Throws unless a file that a model is read with is named as one. `name` is that of the file behind a link. */
export function checkNeighbour(identifier: string, code: string, name = identifier): void {
  const [file, ...entries] = splitPackagePath(name);
  if (isNeighbourName(entries.at(-1) ?? fileNameOf(file))) return;
  const message = `A model reads ${fileNameOf(name)}, which is not named as a buffer (.bin) or a material library (.mtl), so it may be a private file. If it is the model's own, rename it.`;
  throw new UsdError({ code, message, layer: identifier });
}

/** Rejects a file that is not on the allowlist: a scene can name any of the user's files, and a package gets shared. */
export async function checkAllowedInPackage({
  identifier,
  bytes,
  layer,
  isNeighbour,
}: FileContent): Promise<void> {
  if (isNeighbour) return checkNeighbour(identifier, "package-incomplete");
  if (layer ? isRealLayer(bytes, layer) : extensionsOfMedia(bytes).length > 0) return;
  const name = fileNameOf(identifier);
  // What came in a usdz was packed for passing on already.
  const isPacked =
    splitPackagePath(identifier).length > 1 &&
    name
      .split("[")
      .slice(0, -1)
      .some((part) => isNamedAs("usdz", part));
  if (isPacked || FOR_OTHER_TOOLS.test(name)) return;
  const message = `The content of ${name} is not that of a layer, an image or a sound.`;
  throw new UsdError({ code: "package-incomplete", message, layer: identifier });
}
