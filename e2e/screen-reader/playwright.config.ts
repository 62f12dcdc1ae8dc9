import { defineConfig } from "@playwright/test";
import browserTests from "../../playwright.config.ts";

export default defineConfig({
  ...browserTests,
  testDir: ".",
  testIgnore: [],
  outputDir: "../../test-results/screen-reader",
  globalSetup: "./rig/requirements.ts",
  // The tests hand the browser each file themselves, in rig/open-viewer.ts.
  webServer: undefined,
});
