import { realpath } from "node:fs/promises";
import { extname } from "node:path";
import { isRealLayer } from "../../../authoring/saving/file-kinds.ts";
import { extensionsOfMedia, isMediaExtension } from "../../../authoring/saving/media-kinds.ts";
import type { FileContent } from "../../../authoring/saving/scene-files.ts";
import { decodeText, mistakenFile, splitPackagePath, UsdError } from "../../../usd/index.ts";
import { checkNeighbourOnDisk } from "../../input/links.ts";

const startOf = (bytes: Uint8Array) => decodeText(bytes.subarray(0, 1024)).text;

/** A version or a checksum after a dot, as in `wood.1001`, says nothing of a file's kind. */
const isMediaName = (path: string) => /^(\.\d+)?$/.test(extname(path)) || isMediaExtension(extname(path));

async function whyNotPublishable({ identifier, bytes, layer }: FileContent): Promise<string | undefined> {
  if (layer) return isRealLayer(bytes, layer) ? undefined : "It is not a USD layer.";
  if (extensionsOfMedia(bytes).length === 0) {
    const start = startOf(bytes);
    if (/<(svg|html|!doctype html)\b/i.test(start))
      return "SVG and HTML could run as a page of your site. For an image, use PNG or JPEG.";
    const mistake = mistakenFile(start, "an image or a sound that can be published");
    return mistake ? `It ${mistake}` : "Its content is not that of a layer, an image or a sound.";
  }
  const [file, ...entries] = splitPackagePath(identifier);
  if (!isMediaName(entries.at(-1) ?? file)) return "Its name is not that of an image or a sound.";
  if (entries.length > 0 || isMediaName(await realpath(file))) return undefined;
  return "It is a link to a file whose name is not that of an image or a sound.";
}

/**
 * The allowlist for a site: a scene can name any file on the disk, but only layers, images, audio and models' buffers
 * and material libraries may be published.
 */
export async function checkPublishable(file: FileContent): Promise<void> {
  if (file.isNeighbour) return checkNeighbourOnDisk(file.identifier, "not-published");
  const message = await whyNotPublishable(file);
  if (message) throw new UsdError({ code: "not-published", message, layer: file.identifier });
}
