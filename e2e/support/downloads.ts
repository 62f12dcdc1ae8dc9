import { gzipSync } from "node:zlib";
import type { Page, Request } from "@playwright/test";

/** In bytes of gzipped script, the worker's included. */
export const DOWNLOAD_BUDGETS = { tree: 250_000, frame: 450_000 };

/** Runs in the page or its worker: when each request began, on a clock that they share. */
const requestTimes = () =>
  performance
    .getEntriesByType("resource")
    .map(({ name, startTime }) => [name, performance.timeOrigin + startTime] as const);

/** Opens the viewer, and gives the gzipped size of the scripts asked for before the tree, and before the frame. */
export async function scriptDownloads(page: Page, url: string): Promise<typeof DOWNLOAD_BUDGETS> {
  const scripts = new Map<string, Request>();
  page.on("request", (request) => request.url().endsWith(".js") && scripts.set(request.url(), request));
  await page.goto(url);
  await page.waitForFunction(() => performance.getEntriesByName("stagevoice:frame").length > 0, null, {
    timeout: 100_000,
  });
  const markTime = (name: string) =>
    page.evaluate(
      (mark) => performance.timeOrigin + (performance.getEntriesByName(mark)[0]?.startTime ?? Infinity),
      name,
    );
  const [treeTime, frameTime] = [await markTime("stagevoice:tree"), await markTime("stagevoice:frame")];
  // A request has no time until it has ended.
  await Promise.all([...scripts.values()].map(async (request) => (await request.response())?.finished()));
  const inWorkers = await Promise.all(page.workers().map((worker) => worker.evaluate(requestTimes)));
  const times = new Map([...(await page.evaluate(requestTimes)), ...inWorkers.flat()]);
  const sizes = { tree: 0, frame: 0 };
  for (const script of scripts.keys()) {
    const { length } = gzipSync(await (await page.request.get(script)).body());
    // One whose time is unknown counts against us.
    if ((times.get(script) ?? 0) < frameTime) sizes.frame += length;
    if ((times.get(script) ?? 0) < treeTime) sizes.tree += length;
  }
  return sizes;
}
