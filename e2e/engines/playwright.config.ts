import { defineConfig } from "@playwright/test";
import browserTests from "../../playwright.config.ts";

export default defineConfig({
  ...browserTests,
  testDir: ".",
  testIgnore: [],
  outputDir: "../../test-results/engines",
  globalSetup: "./rig/requirements.ts",
  timeout: 240_000,
  expect: { timeout: 60_000 },
  // Playwright only runs the tests. It can't drive the browsers that a distribution ships, so WebDriver does.
  projects: [
    { name: "firefox", use: { engine: "firefox" } },
    { name: "webkit", use: { engine: "webkit" } },
    // The other browser tests cover the rest, but Playwright works roles out for itself.
    { name: "chromium", use: { engine: "chromium" }, testMatch: "meet-every-widget.spec.ts" },
  ],
  webServer: undefined,
});
