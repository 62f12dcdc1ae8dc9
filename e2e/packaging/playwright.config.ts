import { defineConfig } from "@playwright/test";
import browserTests from "../../playwright.config.ts";

export default defineConfig({
  ...browserTests,
  testDir: ".",
  testIgnore: [],
  outputDir: "../../test-results/packaging",
  globalSetup: "./install-all.ts",
  use: { ...browserTests.use, actionTimeout: 30_000 },
  // Each test serves what it has installed.
  webServer: undefined,
});
