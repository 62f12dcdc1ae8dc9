import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { chromium, type Page } from "@playwright/test";
import { build, preview } from "vite";
import { CHROMIUM_ARGS, findChromium } from "../../e2e/support/chromium.ts";

export interface Site {
  /** Puts layers beside the viewer, and gives the address that opens the first. With none, the sample's. */
  addressOf(layers?: Readonly<Record<string, string>>): Promise<string>;
  /** Uses a browser of its own, so that no frame that is still being drawn slows the next measure. */
  withPage<T>(use: (page: Page) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

/** Builds the viewer into the folder, and serves it on loopback. */
export async function openSite(outDir: string): Promise<Site> {
  await build({ logLevel: "error", build: { outDir } });
  const server = await preview({
    logLevel: "error",
    build: { outDir },
    preview: { host: "127.0.0.1", port: 0 },
  });
  const home = server.resolvedUrls?.local[0];
  if (!home) throw new Error("The viewer's server has no address.");
  return {
    async addressOf(layers = {}) {
      for (const [name, text] of Object.entries(layers)) await writeFile(join(outDir, name), text);
      const [root] = Object.keys(layers);
      return root ? `${home}?src=${root}` : home;
    },
    async withPage(use) {
      const browser = await chromium.launch({ executablePath: await findChromium(), args: CHROMIUM_ARGS });
      try {
        const page = await browser.newPage({ locale: "en-GB" });
        page.setDefaultTimeout(240_000);
        // tsx wraps named functions in a call of this, even those that are sent to the page.
        await page.addInitScript("globalThis.__name = (named) => named");
        return await use(page);
      } finally {
        await browser.close();
      }
    },
    close: () => server.close(),
  };
}

/** Waits for one of the page's marks, and gives its time since the navigation began. */
export async function timeOfMark(page: Page, mark: "tree" | "frame"): Promise<number> {
  const found = await page.waitForFunction(
    (name) => performance.getEntriesByName(name)[0]?.startTime,
    `stagevoice:${mark}`,
    { polling: 100 },
  );
  return (await found.jsonValue()) ?? Number.NaN;
}
