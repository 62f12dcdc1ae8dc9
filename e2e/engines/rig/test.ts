import { writeFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { startDesktop } from "../../support/desktop.ts";
import { withPrograms } from "../../support/programs.ts";
import { startChromium, startFirefox, startWebKit } from "./browsers.ts";
import { createUser } from "./user.ts";

const BROWSERS = { chromium: startChromium, firefox: startFirefox, webkit: startWebKit };

export const VIEWER = process.env.E2E_VIEWER ?? "dist/viewer";

export const test = base.extend({
  engine: ["firefox", { option: true, scope: "worker" }],

  /** The tests share one browser. Each has a host of its own, and so an origin with nothing stored. */
  session: [
    ({ engine }, use) =>
      withPrograms(async (programs) => {
        await startDesktop(programs);
        await use(await BROWSERS[engine](programs));
      }),
    { scope: "worker", timeout: 240_000 },
  ],

  user: async ({ session }, use, testInfo) => {
    const user = createUser(session);
    await use(user);
    if (testInfo.status !== "passed") {
      writeFileSync(testInfo.outputPath("page.png"), await session.send("TakeScreenshot"), "base64");
    }
    expect(await user.evaluate(() => window.errors)).toEqual([]);
  },
});
