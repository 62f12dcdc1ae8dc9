import { expect } from "@playwright/test";
import { startFirefox } from "../../engines/rig/browsers.ts";
import { startHost } from "../../engines/rig/host.ts";
import { createUser } from "../../engines/rig/user.ts";
import { SLOW_LOAD } from "./listener.ts";
import { VIEWER } from "./open-viewer.ts";
import { test } from "./test.ts";

const PREFERENCES = {
  // Under WebDriver, Firefox would only pretend to move the desktop's focus.
  "focusmanager.testmode": false,
  "webgl.disabled": true,
};

/** The scene waits for Orca, for the reason that open-viewer.ts gives. */
async function openViewer(browser, listener, scene) {
  const saidLoading = listener.skipsTo(SLOW_LOAD);
  const host = await startHost(VIEWER, { "scene.usda": () => saidLoading.then(() => scene) });
  await Promise.all([browser.visits(`${host}?src=scene.usda`), saidLoading]);
}

export const firefoxTest = test.extend({
  user: async ({ programs, listener }, use, testInfo) => {
    const firefox = await startFirefox(programs, PREFERENCES);
    const browser = createUser(firefox);
    await use({ ...listener, opens: (scene) => openViewer(browser, listener, scene) });
    if (testInfo.status === "passed") await listener.hears();
    const errors = await browser.evaluate(() => window.errors);
    await firefox.quit();
    expect(errors).toEqual([]);
  },
});
