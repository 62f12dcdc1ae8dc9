import { FILE_FORMATS, hasMagic, hasSignature, isNamedAs } from "../../file-formats/file-formats.ts";
import { decodeText, type Layer } from "../../usd/index.ts";
import { extensionsOfMedia } from "./media-kinds.ts";
import type { SceneFile } from "./scene-files.ts";
import { hasStrictSyntax } from "./strict-syntax.ts";

/** What a usdz may hold besides layers. */
const MEDIA = new Set([".png", ".jpg", ".jpeg", ".exr", ".avif", ".m4a", ".mp3", ".wav"]);

const startOf = (bytes: Uint8Array) => String.fromCharCode(...bytes.subarray(0, 12));
export const isCrate = (bytes: Uint8Array) => hasMagic("usdc", bytes);

export const isDeclaredLayer = (bytes: Uint8Array) =>
  isCrate(bytes) || hasSignature("usda", decodeText(bytes.subarray(0, 1024)).text);

/** We read text without its header, so a file of comments passes for an empty layer. */
export const isRealLayer = (bytes: Uint8Array, { pseudoRoot }: Layer) =>
  pseudoRoot.children.size > 0 || pseudoRoot.has("subLayers") || isDeclaredLayer(bytes);

export const isAllowedMedia = (extension: string) => MEDIA.has(extension);

/** Whether OpenUSD reads these bytes as we do. We forgive much in text that it refuses or reads otherwise. */
export function isStandardLayer(bytes: Uint8Array, layer: Layer): boolean {
  if (isCrate(bytes)) return true;
  if (!/^#usda 1\.\d/.test(startOf(bytes)) || layer.diagnostics.length > 0) return false;
  const text = new TextDecoder().decode(bytes);
  // OpenUSD keeps the carriage returns in a string of several lines.
  if (/\r(?!\n)/.test(text) || (text.includes("\r") && /"""|'''/.test(text))) return false;
  return hasStrictSyntax(text);
}

/** Whether OpenUSD opens the file `name`, which is `bytes` or a package with them as its root layer. */
export function opensElsewhere(name: string, file: Uint8Array, bytes: Uint8Array, layer: Layer): boolean {
  if (!isStandardLayer(bytes, layer)) return false;
  // In a zip, the ninth byte is zero if the first file is not compressed.
  if (hasMagic("usdz", file)) return isNamedAs("usdz", name) && file[8] === 0;
  return isNamedAs(isCrate(bytes) ? "usdc" : "usda", name);
}

/** OpenUSD goes by the extension, so it has to match the content. `.usd` suits text and crate alike. */
export function extensionFor(
  { bytes, layer, isNeighbour }: SceneFile,
  current: string,
  isRewritten: boolean,
): string {
  const lower = current.toLowerCase();
  if (isNeighbour || (layer?.isModel && !isRewritten)) return current;
  if (layer) {
    const { extensions } = FILE_FORMATS[isCrate(bytes) && !isRewritten ? "usdc" : "usda"];
    return extensions.find((extension) => extension === lower) ?? extensions[0];
  }
  if (MEDIA.has(lower)) return lower;
  const fitting = extensionsOfMedia(bytes);
  return fitting.includes(lower) ? current : (fitting[0] ?? current);
}
