import type { Dimensions } from "./dimensions.ts";

/** Four bytes a pixel, from the top left. */
export interface RgbaImage extends Dimensions {
  readonly data: Uint8Array | Uint8ClampedArray;
}

interface WebpDecoder {
  decode(bytes: Uint8Array): RgbaImage | null;
}

interface Ktx2File {
  isValid(): boolean;
  getLevels(): number;
  getImageLevelInfo(level: number, layer: number, face: number): { origWidth: number; origHeight: number };
  startTranscoding(): boolean;
  transcodeImage(target: Uint8Array, ...levelLayerFaceFormatAndFlags: number[]): boolean;
}

interface BasisTranscoder {
  initializeBasis(): void;
  KTX2File: new (bytes: Uint8Array) => Ktx2File;
}

/** Basis Universal's `cTFRGBA32`. */
const RGBA32 = 13;

// Each image gets a new instance, because WebAssembly never gives memory back, and damage may leave it in any state.

async function decodeWebp(bytes: Uint8Array): Promise<RgbaImage | undefined> {
  const decoder = await (await import("#decoders/webp")).default<WebpDecoder>();
  return decoder.decode(bytes) ?? undefined;
}

async function decodeKtx2(bytes: Uint8Array, enough: number): Promise<RgbaImage | undefined> {
  const basis = await (await import("#decoders/basis")).default<BasisTranscoder>();
  basis.initializeBasis();
  const file = new basis.KTX2File(bytes);
  if (!file.isValid() || !file.startTranscoding()) return undefined;
  const levels = Array.from({ length: file.getLevels() }, (_, level) => file.getImageLevelInfo(level, 0, 0));
  const level = Math.max(
    0,
    levels.findLastIndex(({ origWidth, origHeight }) => Math.max(origWidth, origHeight) >= enough),
  );
  const { origWidth: width = 0, origHeight: height = 0 } = levels[level] ?? {};
  const data = new Uint8Array(width * height * 4);
  return file.transcodeImage(data, level, 0, 0, RGBA32, 0, -1, -1) ? { width, height, data } : undefined;
}

const has = (bytes: Uint8Array, at: number, text: string) =>
  [...text].every((letter, i) => bytes[at + i] === letter.charCodeAt(0));

const isKtx2 = (bytes: Uint8Array) => has(bytes, 0, "\xabKTX 20");
const isWebp = (bytes: Uint8Array) => has(bytes, 0, "RIFF") && has(bytes, 8, "WEBP");

/** Whether an image is in one of the formats that glTF has and USD lacks. */
export const isWebTexture = (bytes: Uint8Array) => isKtx2(bytes) || isWebp(bytes);

/**
 * Undefined for a damaged image, or where WebAssembly is not allowed. A smaller mipmap is taken, if its longer side
 * has `enough` pixels. Check the image's dimensions against the limit first.
 */
export function decodeWebTexture(bytes: Uint8Array, enough = Infinity): Promise<RgbaImage | undefined> {
  return (isKtx2(bytes) ? decodeKtx2(bytes, enough) : decodeWebp(bytes)).catch(() => undefined);
}

/** The same image as a PNG. Leave it uncompressed if it is only to be drawn. */
export async function webTextureAsPng(
  bytes: Uint8Array,
  isCompressed: boolean,
): Promise<Uint8Array | undefined> {
  const image = await decodeWebTexture(bytes);
  if (!image) return undefined;
  return (await import("fast-png")).encode(image, { zlib: { level: isCompressed ? 3 : 0 } });
}
