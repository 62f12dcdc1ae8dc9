import { readFileSync } from "node:fs";
import jpeg from "jpeg-js";
import { readBlockMeans, suitsBlockMeans } from "../../src/scene/appearance/jpeg/block-means.ts";
import { readFirstScan } from "../../src/scene/appearance/jpeg/header.ts";

interface Timing {
  readonly ours: number;
  readonly peer: number;
}

function millisecondsOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Decodes a file once each way. Undefined for an image that the describer would leave to jpeg-js anyway. */
export function timeDecoders(file: string): Timing | undefined {
  const bytes = readFileSync(file);
  const header = readFirstScan(bytes);
  if (!header || !suitsBlockMeans(header)) return undefined;
  return {
    ours: millisecondsOf(() => readBlockMeans(readFirstScan(bytes) ?? header)),
    peer: millisecondsOf(() => jpeg.decode(bytes, { useTArray: true, formatAsRGBA: false })),
  };
}
