import { defineConfig } from "@playwright/test";
import { CHROMIUM_ARGS, findChromium } from "./e2e/support/chromium.ts";

const port = Number(process.env.E2E_PORT ?? 4179);
const viewer = process.env.E2E_VIEWER ?? "dist/viewer";

// Workers load this file again, and inherit the answer instead of unpacking a browser twice.
process.env.CHROMIUM_PATH = await findChromium();

export default defineConfig({
  testDir: "e2e",
  // These need other programs or a registry, and each has a configuration of its own.
  testIgnore: "e2e/{engines,packaging,screen-reader}/**",
  // These read ../shared, which a plain checkout lacks.
  grepInvert: process.env.E2E_SHARED ? [] : /@shared/,
  outputDir: `test-results/${port}`,
  // Software WebGL keeps every core busy with one page.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    locale: "en-GB",
    launchOptions: { executablePath: process.env.CHROMIUM_PATH, args: CHROMIUM_ARGS },
  },
  webServer: {
    command: `vite preview --host 127.0.0.1 --port ${port} --strictPort --outDir "${viewer}"`,
    port,
  },
});
