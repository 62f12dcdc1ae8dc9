import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test as base, chromium, expect } from "@playwright/test";
import { startDesktop } from "../../support/desktop.ts";
import { withPrograms } from "../../support/programs.ts";
import { createListener } from "./listener.ts";
import { openViewer } from "./open-viewer.ts";
import { startOrca } from "./orca.ts";

/** An app window has no address bar, so the keyboard's focus is in the page from the start. */
const BROWSER_ARGS = [
  "--app=data:text/html,<title>Blank</title>",
  "--force-renderer-accessibility",
  "--disable-3d-apis",
  "--disable-gpu",
  // No bar about unsupported flags, which Orca would read.
  "--test-type",
  "--window-size=1280,860",
];

const forAllTests = { scope: "worker", timeout: 120_000 };

function asDialogue(log) {
  const line = ({ key, text }) => (key ? `[${key}]` : (text ?? "(stops speaking)"));
  return log.map((entry) => `${((entry.at - log[0].at) / 1000).toFixed(2)} ${line(entry)}\n`).join("");
}

export const test = base.extend({
  programs: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    ({}, use) => withPrograms(use),
    forAllTests,
  ],

  orca: [
    async ({ programs }, use) => {
      await startDesktop(programs);
      await use(await startOrca(programs));
    },
    forAllTests,
  ],

  listener: async ({ programs, orca }, use, testInfo) => {
    const start = orca.log.length;
    await use(createListener(orca, programs.env));
    writeFileSync(testInfo.outputPath("speech.txt"), asDialogue(orca.log.slice(start)));
  },

  /** Each test has its own browser, so that neither the page nor Orca remembers the last. */
  page: async ({ programs: { env }, listener, baseURL, locale }, use) => {
    const browser = await chromium.launchPersistentContext(mkdtempSync(join(env.HOME, "chromium-")), {
      executablePath: process.env.CHROMIUM_PATH,
      args: BROWSER_ARGS,
      env,
      headless: false,
      viewport: null,
      baseURL,
      locale,
    });
    const errors = [];
    browser.on("weberror", (failure) => errors.push(failure.error().message));
    await listener.skipsTo(/Blank/);
    await use(browser.pages()[0]);
    await browser.close();
    expect(errors).toEqual([]);
  },

  user: async ({ listener, page }, use, testInfo) => {
    await use({ ...listener, opens: (scene) => openViewer(page, listener, scene) });
    if (testInfo.status === "passed") await listener.hears();
  },
});
