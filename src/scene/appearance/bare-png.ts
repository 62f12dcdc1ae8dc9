import { Unzlib, zlibSync } from "fflate";

const HEADER_END = 33;
const MAX_PALETTE_BYTES = 768;
/** By colour type. */
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];
/** Deflate expands at most about a thousand times, so one step overshoots by no more than 32 megabytes. */
const STEP = 2 ** 15;

function chunkOf(type: string, data: Uint8Array): Uint8Array[] {
  const head = Uint8Array.from(`0000${type}`, (letter) => letter.charCodeAt(0));
  new DataView(head.buffer).setUint32(0, data.length);
  // The decoder doesn't check the checksum.
  return [head, data, new Uint8Array(4)];
}

/**
 * A PNG with only its colours, and those already inflated. The decoder would inflate whatever the pixel data
 * and the colour profile hold, however small the image, and would believe a second header.
 */
export function barePng(bytes: Uint8Array): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const bitsPerPixel = Math.min(16, view.getUint8(24)) * (CHANNELS[view.getUint8(25)] ?? 0);
  // Each row starts with a filter byte, and interlacing nearly doubles the rows.
  const rows = new Uint8Array(
    (view.getUint32(20) + 8) * (Math.ceil((view.getUint32(16) * bitsPerPixel) / 8) + 4),
  );
  let filled = 0;
  const inflater = new Unzlib((part) => {
    const wanted = part.subarray(0, rows.length - filled);
    rows.set(wanted, filled);
    filled += wanted.length;
  });
  const palette = new Map<string, Uint8Array>();
  for (let at = HEADER_END, type = ""; type !== "IEND"; at += 12 + view.getUint32(at)) {
    const data = bytes.subarray(at + 8, at + 8 + view.getUint32(at));
    type = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    if (type === "PLTE" || type === "tRNS") palette.set(type, data.subarray(0, MAX_PALETTE_BYTES));
    for (let from = 0; type === "IDAT" && from < data.length && filled < rows.length; from += STEP)
      inflater.push(data.subarray(from, from + STEP));
  }

  const parts = [
    bytes.subarray(0, HEADER_END),
    ...[...palette].flatMap(([type, data]) => chunkOf(type, data)),
    ...chunkOf("IDAT", zlibSync(rows.subarray(0, filled), { level: 0 })),
    ...chunkOf("IEND", new Uint8Array()),
  ];
  const bare = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let end = 0;
  for (const part of parts) {
    bare.set(part, end);
    end += part.length;
  }
  return bare;
}
