import { zlibSync } from "fflate";
import { expect, test } from "vitest";
import { barePng } from "../../../src/scene/appearance/bare-png.ts";
import { decodeImage } from "../../../src/scene/appearance/decode-image.ts";
import { dimensionsOf } from "../../../src/scene/images/dimensions.ts";
import { big, bytesOf, little, pngChunk, pngHeader } from "./headers.ts";

const [WIDTH, HEIGHT] = [9000, 300];
const zeros = (count) => Array(count).fill(0);
const jpegFrame = (width, height) => [0xff, 0xc2, ...big(2, 11), 8, ...big(2, height, width), 1, 1, 0x11, 0];
const exrWindow = (...corners) => [...bytesOf("dataWindow\0box2i\0", little(4, 16, ...corners))];
const webp = (kind, ...rest) => bytesOf("RIFF\0\0\0\0WEBPVP8", kind, zeros(4), ...rest);

const HEADERS = Object.entries({
  PNG: pngHeader(WIDTH, HEIGHT),
  "JPEG with a thumbnail and padding": bytesOf(
    "\xff\xd8\xff\xe1",
    big(2, 15),
    jpegFrame(8, 8),
    "\0\xff",
    jpegFrame(WIDTH, HEIGHT),
  ),
  "GIF with a frame beyond its screen": bytesOf(
    "GIF89a",
    little(2, 1, 1),
    "\x80\0\0",
    zeros(6),
    "!\xf9\x01a\0,",
    little(2, 10, 0, WIDTH - 10, HEIGHT),
  ),
  "lossy WebP": webp(" ", zeros(6), little(2, WIDTH, HEIGHT)),
  "lossless WebP": webp("L", "/", little(4, WIDTH - 1 + ((HEIGHT - 1) << 14))),
  "extended WebP": webp("X", zeros(4), little(3, WIDTH - 1, HEIGHT - 1)),
  "top-down BMP": bytesOf("BM", zeros(12), little(4, 40, WIDTH, -HEIGHT)),
  TIFF: bytesOf("MM\0*", big(4, 8), big(2, 2, 256, 3, 0, 1, WIDTH, 0, 257, 4, 0, 1, 0, HEIGHT)),
  AVIF: bytesOf(big(4, 12), "ftypavif", big(4, 28), "meta", big(4, 20), "ispe", big(4, 0, WIDTH, HEIGHT)),
  "OpenEXR with two windows": bytesOf(
    "v/1\x01\x02\0\0\0",
    exrWindow(0, 0, 1, 1),
    exrWindow(-1, 1, WIDTH - 2, HEIGHT),
  ),
  Radiance: bytesOf(`#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y ${HEIGHT} +X ${WIDTH}\n`),
  TGA: bytesOf([0, 0, 10], zeros(9), little(2, WIDTH, HEIGHT)),
});

test.each(HEADERS)("the size of %s is read from its header, and a cut one never throws", (_, bytes) => {
  expect(dimensionsOf(bytes)).toEqual({ width: WIDTH, height: HEIGHT });
  for (let end = 0; end < bytes.length; end++)
    expect(dimensionsOf(bytes.subarray(0, end))?.width ?? 0).toBeLessThanOrEqual(WIDTH);
});

test("what is no image has no size", () => {
  expect(dimensionsOf(bytesOf("<!doctype html><title>Not found</title>"))).toBeUndefined();
});

test("a PNG is inflated only as far as its first header needs", async () => {
  const rows = new Uint8Array(1_000_000);
  rows.set([0, 200, 100, 50]);
  const png = bytesOf(
    [...pngHeader(1, 1), ...pngHeader(60_000, 60_000).subarray(8)],
    pngChunk("iCCP", bytesOf("a\0\0", [...zlibSync(rows)])),
    pngChunk("IDAT", zlibSync(rows)),
    pngChunk("IEND", []),
  );
  expect(barePng(png).length).toBeLessThan(200);
  const image = await decodeImage(png);
  expect([0, 1, 2].map((channel) => image.channelAt(0, 0, channel))).toEqual([200, 100, 50]);
});
