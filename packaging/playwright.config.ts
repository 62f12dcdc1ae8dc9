import { defineConfig } from "@playwright/test";
import browserTests from "../playwright.config.ts";

export default defineConfig({
  ...browserTests,
  testDir: ".",
  outputDir: "../test-results/packaging",
  // Installing from git installs our development tools too, perhaps with an empty cache.
  timeout: 300_000,
  // Each test serves what it has installed.
  webServer: undefined,
});
