import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, join } from "node:path";
import { chromium, type Page } from "@playwright/test";
import { lookup } from "mrmime";
import { findChromium } from "../../e2e/support/chromium.ts";
import { bundle } from "../bundle.ts";
import type { Lap, Name } from "./page/stopwatch.ts";

const HEADERS = {
  // Isolation makes the clock twenty times finer.
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-embedder-policy": "require-corp",
  // So that no page gets another's compiled code.
  "cache-control": "no-store",
};

export interface Arena {
  readonly version: string;
  /** Uses a page that has run no loader yet, and closes it. */
  withPage<T>(use: (page: Page) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

/** `file` is a path in the arena's folder of assets. */
export const lap = (page: Page, name: Name, file: string): Promise<Lap> =>
  page.evaluate(([name, url]) => stopwatch(name, url), [name, `/files/${encodeURI(file)}`] as const);

/** One Chromium, and a server on loopback for the loaders' scripts and the assets. */
export async function openArena(scratch: string, assets: string): Promise<Arena> {
  const script = await bundle(new URL("page/stopwatch.ts", import.meta.url), scratch, "browser");
  const html = `<!doctype html><link rel="icon" href="data:,"><script type="module" src="${basename(script)}"></script>`;
  const read = async (path: string) => {
    if (path === "/index.html") return html;
    const isAsset = path.startsWith("/files/");
    return readFile(isAsset ? join(assets, path.slice("/files".length)) : join(scratch, path));
  };
  const server = createServer(({ url = "" }, response) => {
    const path = decodeURI(new URL(url, "http://127.0.0.1").pathname);
    const headers = { ...HEADERS, "content-type": lookup(path) ?? "application/octet-stream" };
    read(path).then(
      (body) => response.writeHead(200, headers).end(body),
      () => response.writeHead(404).end(),
    );
  });
  const browser = await chromium.launch({
    executablePath: await findChromium(),
    args: ["--disable-3d-apis"],
  });
  const context = await browser.newContext();
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    version: browser.version(),
    async withPage(use) {
      const page = await context.newPage();
      try {
        await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/index.html`);
        return await use(page);
      } finally {
        await page.close();
      }
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
