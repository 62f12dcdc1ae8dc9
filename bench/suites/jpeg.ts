import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { bundle } from "../bundle.ts";
import type * as Decoders from "../jpeg/decode.ts";
import { median } from "../statistics.ts";
import type { Row, Suite } from "../suite.ts";

/** Below this saving, a decoder of our own is not worth keeping. */
const TARGET = { ratio: 0.25 };

const sum = (values: readonly number[]) => values.reduce((a, b) => a + b, 0);

export default {
  title: "Reading a large JPEG's colours, beside jpeg-js",
  async run({ scratch, corpus }) {
    const script = await bundle(new URL("../jpeg/decode.ts", import.meta.url), scratch, "node");
    const { timeDecoders }: typeof Decoders = await import(pathToFileURL(script).href);
    const folder = join(corpus, "usd-wg");
    const files = (await readdir(folder, { recursive: true })).filter((name) => /\.jpe?g$/i.test(name));
    const timings = files.flatMap((name) => timeDecoders(join(folder, name)) ?? []);
    if (timings.length === 0) throw new Error(`${folder} has no large JPEG.`);

    const row = (measure: string, combine: typeof sum): Row => ({
      measure,
      unit: "ms",
      ours: combine(timings.map(({ ours }) => ours)),
      peer: combine(timings.map(({ peer }) => peer)),
      target: TARGET,
    });
    return { rows: [row(`All ${timings.length} textures`, sum), row("The median texture", median)] };
  },
} satisfies Suite;
