import { readFileSync } from "node:fs";
import jpeg from "jpeg-js";
import { expect, test } from "vitest";
import { decodeImage } from "../../../src/scene/appearance/decode-image.ts";
import { readBlockMeans } from "../../../src/scene/appearance/jpeg/block-means.ts";
import { readFirstScan } from "../../../src/scene/appearance/jpeg/header.ts";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}.jpg`, import.meta.url));
const colourAt = (pixels, x, y) => [0, 1, 2].map((channel) => pixels.channelAt(x, y, channel));
const near = (colour) => colour.map((value) => expect.closeTo(value, -0.8));

test.each(["subsampled", "progressive", "restarts", "grey"])(
  "a %s JPEG's blocks have their colours",
  (name) => {
    const means = readBlockMeans(readFirstScan(fixture(name)));
    const whole = jpeg.decode(fixture(name), { formatAsRGBA: false });
    expect([means.width, means.height]).toEqual([8, 4]);
    for (let block = 0; block < 32; block++) {
      const [x, y] = [block % 8, block >> 3];
      const at = ((y * 8 + 4) * 64 + x * 8 + 4) * 3;
      expect(colourAt(means, x, y)).toEqual(near([...whole.data.subarray(at, at + 3)]));
    }
  },
);

/** Fine stripes, whose mean grows redder to the right. */
const data = Uint8Array.from({ length: 1024 * 1024 * 4 }, (_, i) => {
  const x = (i >> 2) % 1024;
  return [(x >> 3) + (x % 2) * 100, 60, 200, 255][i % 4];
});
const large = jpeg.encode({ width: 1024, height: 1024, data }, 90).data;

test("a large JPEG is read at an eighth of its size, past each block's detail", async () => {
  const pixels = await decodeImage(large);
  expect([pixels.width, pixels.height]).toEqual([128, 128]);
  expect(colourAt(pixels, 100, 127)).toEqual(near([150, 60, 200]));
});

test("one that is cut short has no colours", async () => {
  expect(await decodeImage(large.subarray(0, large.length / 2))).toBeUndefined();
});
