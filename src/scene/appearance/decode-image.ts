import { dimensionsOf } from "../images/dimensions.ts";
import { type Pixels, pixelsOf } from "../images/pixels.ts";
import { barePng } from "./bare-png.ts";
import { readBlockMeans, suitsBlockMeans } from "./jpeg/block-means.ts";
import { readFirstScan } from "./jpeg/header.ts";

/** A larger image would keep every other answer waiting for many seconds. */
const MAX_MEGAPIXELS = 20;
/** Each scan goes over the whole image, and needs only a few bytes. Encoders write about ten. */
const MAX_SCANS = 64;
const OPAQUE = 255;

async function decodePng(bytes: Uint8Array): Promise<Pixels | undefined> {
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const isTooLarge = header.getUint32(16) * header.getUint32(20) > MAX_MEGAPIXELS * 1e6;
  // The library doesn't unpack interlaced samples of less than a byte.
  if (isTooLarge || (header.getUint8(24) < 8 && header.getUint8(28) !== 0)) return undefined;
  const { width, height, data, depth, channels, palette } = (await import("fast-png")).decode(barePng(bytes));
  const greatest = 2 ** depth - 1;
  const sampleAt = (x: number, y: number, channel: number) => {
    if (depth >= 8) return data[(y * width + x) * channels + channel] ?? 0;
    const byte = data[y * Math.ceil((width * depth) / 8) + ((x * depth) >> 3)] ?? 0;
    return (byte >> (8 - depth - ((x * depth) & 7))) & greatest;
  };
  return {
    width,
    height,
    channelAt(x, y, channel) {
      if (palette) return palette[sampleAt(x, y, 0)]?.[channel] ?? OPAQUE;
      if (channel === 3 && channels % 2 === 1) return OPAQUE;
      const stored = channel === 3 ? channels - 1 : channels < 3 ? 0 : channel;
      return (sampleAt(x, y, stored) * 255) / greatest;
    },
  };
}

function scanCount(jpeg: Uint8Array): number {
  let count = 0;
  for (let at = jpeg.indexOf(0xda); at >= 0; at = jpeg.indexOf(0xda, at + 1))
    if (jpeg[at - 1] === 0xff) count++;
  return count;
}

async function decodeJpeg(bytes: Uint8Array): Promise<Pixels | undefined> {
  const scan = readFirstScan(bytes);
  if (scan && suitsBlockMeans(scan)) return readBlockMeans(scan);
  if (scanCount(bytes) > MAX_SCANS) return undefined;
  const { decode } = (await import("jpeg-js")).default;
  const options = { useTArray: true, formatAsRGBA: false, maxResolutionInMP: MAX_MEGAPIXELS } as const;
  const { width, height, data } = decode(bytes, options);
  return {
    width,
    height,
    channelAt: (x, y, channel) => (channel === 3 ? OPAQUE : (data[(y * width + x) * 3 + channel] ?? 0)),
  };
}

async function decodeForWeb(bytes: Uint8Array, side: number): Promise<Pixels | undefined> {
  const { width = Infinity, height = Infinity } = dimensionsOf(bytes) ?? {};
  if (width * height > MAX_MEGAPIXELS * 1e6) return undefined;
  const image = await (await import("../images/web-textures.ts")).decodeWebTexture(bytes, side);
  return image && pixelsOf(image.data, image.width, image.height);
}

const FORMATS = [
  { signature: [0x89, 0x50, 0x4e, 0x47], decode: decodePng },
  { signature: [0xff, 0xd8], decode: decodeJpeg },
  // WebP and KTX2.
  { signature: [0x52, 0x49, 0x46, 0x46], decode: decodeForWeb },
  { signature: [0xab, 0x4b, 0x54, 0x58], decode: decodeForWeb },
];

/** Undefined for another format, or a damaged file. The renderer is what warns of those. A mipmap will do if it is `side` pixels long. */
export async function decodeImage(bytes: Uint8Array, side = Infinity): Promise<Pixels | undefined> {
  const format = FORMATS.find(({ signature }) => signature.every((byte, i) => bytes[i] === byte));
  return format?.decode(bytes, side).catch(() => undefined);
}
