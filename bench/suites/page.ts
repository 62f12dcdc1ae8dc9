import { DOWNLOAD_BUDGETS, scriptDownloads } from "../../e2e/support/downloads.ts";
import { countDrawCalls, letFramesPass } from "../../e2e/support/draw-calls.ts";
import { playCues, withMovingBall } from "../page/cues.ts";
import { keyDelays } from "../page/keys.ts";
import { openSite, type Site, timeOfMark } from "../page/site.ts";
import { labelledPrims, nativeInstances, pointInstances } from "../scenes.ts";
import { median, percentile } from "../statistics.ts";
import type { Row, Suite } from "../suite.ts";

const repeated = (count: number, ...keys: string[]) => Array.from({ length: count }, () => keys).flat();

/** To the next group, into it, down its rows, back out, and closed again. */
const VISIT = ["ArrowDown", "ArrowRight", ...repeated(6, "ArrowDown"), "ArrowLeft", "ArrowLeft"];

const sample = (site: Site) =>
  site.withPage(async (page): Promise<Row[]> => {
    const drawCalls = await countDrawCalls(page);
    const { tree, frame } = await scriptDownloads(page, await site.addressOf());
    await letFramesPass(page, 30);
    const before = await drawCalls();
    await page.waitForTimeout(2000);
    const script = (measure: string, bytes: number, most: number): Row => ({
      measure,
      unit: "kB",
      ours: bytes / 1000,
      target: { figure: most / 1000 },
    });
    return [
      script("Script before the tree, gzipped", tree, DOWNLOAD_BUDGETS.tree),
      script("Script for the drawn sample, gzipped", frame, DOWNLOAD_BUDGETS.frame),
      {
        measure: "Paused and untouched for 2 s",
        unit: "draw calls",
        ours: (await drawCalls()) - before,
        target: { figure: 0 },
      },
    ];
  });

const playing = (site: Site) =>
  site.withPage(async (page): Promise<Row[]> => {
    const drawCalls = await countDrawCalls(page);
    await page.goto(
      await site.addressOf({
        "ball.usda": withMovingBall("prims.usda"),
        "prims.usda": labelledPrims(100_000),
      }),
    );
    await timeOfMark(page, "frame");
    const before = await drawCalls();
    const cueDelays = await playCues(page);
    // First, because the rows' generated descriptions would keep the queue busy.
    const cues = await cueDelays();
    const keys = await keyDelays(page, repeated(10, ...VISIT));
    if ((await drawCalls()) === before) throw new Error("The picture drew nothing while the scene played.");
    return [
      { measure: "Key to focus, 100,000 prims playing: median", unit: "ms", ours: median(keys) },
      {
        measure: "The same: 95th percentile",
        unit: "ms",
        ours: percentile(keys, 0.95),
        target: { figure: 50 },
      },
      { measure: "The same: slowest", unit: "ms", ours: Math.max(...keys) },
      {
        measure: "Cue to live region, in that scene: slowest",
        unit: "ms",
        ours: Math.max(...cues),
        target: { figure: 100 },
      },
    ];
  });

const openCrowd = (site: Site, layer: string, keys: readonly string[]) =>
  site.withPage(async (page) => {
    const drawCalls = await countDrawCalls(page, true);
    await page.goto(await site.addressOf({ "crowd.usda": layer }));
    const [tree, frame] = [await timeOfMark(page, "tree"), await timeOfMark(page, "frame")];
    await letFramesPass(page, 30);
    const before = await drawCalls();
    // This makes exactly one frame.
    await page.emulateMedia({ colorScheme: "dark" });
    await page.waitForFunction((calls) => window.drawCalls > calls, before);
    const calls = (await drawCalls()) - before;
    return { tree, frame, calls, keys: await keyDelays(page, keys) };
  });

async function crowd(
  site: Site,
  name: string,
  layerOf: (count: number) => string,
  count: number,
  keys: readonly string[],
): Promise<Row[]> {
  const few = await openCrowd(site, layerOf(1000), []);
  const many = await openCrowd(site, layerOf(count), keys);
  const what = `${count.toLocaleString("en")} ${name}`;
  return [
    { measure: `${what}: usable tree`, unit: "ms", ours: many.tree },
    { measure: `${what}: first frame sent`, unit: "ms", ours: many.frame },
    { measure: `${what}: key to focus, median`, unit: "ms", ours: median(many.keys) },
    {
      measure: `${what}: one frame, against 1,000`,
      unit: "draw calls",
      ours: many.calls,
      peer: few.calls,
      target: { ratio: 1 },
    },
  ];
}

export default {
  title: "The page",
  async run({ scratch }) {
    const site = await openSite(scratch);
    try {
      const upAndDown = repeated(3, "ArrowDown", "ArrowDown", "ArrowDown", "ArrowUp", "ArrowUp", "ArrowUp");
      return {
        rows: [
          ...(await sample(site)),
          ...(await playing(site)),
          ...(await crowd(site, "point instances", pointInstances, 1_000_000, upAndDown)),
          ...(await crowd(site, "native instances", nativeInstances, 100_000, repeated(2, ...VISIT))),
        ],
      };
    } finally {
      await site.close();
    }
  },
} satisfies Suite;
