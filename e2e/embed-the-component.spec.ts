import { join } from "node:path";
import { expect } from "@playwright/test";
import { build } from "vite";
import { serveHostPage } from "./support/host-page.ts";
import { TOY } from "./support/scenes.ts";
import { test, withoutWebGl } from "./support/viewer.ts";

/** With React's development build, because only that runs effects twice in strict mode. */
const buildHost = (outDir) =>
  build({
    configFile: false,
    logLevel: "error",
    base: "/app/",
    publicDir: false,
    define: { "process.env.NODE_ENV": '"development"' },
    worker: { format: "es" },
    build: {
      outDir,
      minify: false,
      rolldownOptions: { input: "e2e/support/react-host.tsx", output: { entryFileNames: "host.js" } },
    },
  });

test("in strict mode, it loads once, follows its props and leaves no worker", async ({ page, viewer }) => {
  const app = test.info().outputPath("app");
  await buildHost(app);
  await withoutWebGl(page);
  await serveHostPage(
    page,
    '<!doctype html><main></main><script type="module" src="/app/host.js"></script>',
    TOY,
  );
  await page.context().route("**/app/**", (route) => {
    const { pathname } = new URL(route.request().url());
    return route.fulfill({ path: join(app, pathname.slice("/app/".length)) });
  });
  const workers = [];
  const complaints = [];
  page.on("worker", (worker) => workers.push(worker));
  page.on(
    "console",
    (message) =>
      /React|Warning/.test(message.text()) && message.type() === "error" && complaints.push(message.text()),
  );
  await page.goto("/");
  const show = (props) => page.evaluate((given) => window.show(given), props);
  const events = () => page.evaluate(() => window.events);

  await show({ src: "toy.usda", className: "exhibit" });
  await expect(page.locator(".exhibit").getByRole("tree")).toBeVisible();
  await show({ src: "toy.usda", prim: "/Toy/Ball" });
  await expect.poll(events).toHaveLength(2);
  await page.evaluate(() => handle.seek(60));
  await expect(viewer.slider).toHaveAttribute("aria-valuenow", "60");
  expect(workers).toHaveLength(1);
  await show({ src: "missing.usda" });
  await expect.poll(events).toMatchObject([
    ["load", { label: "Toy" }],
    ["select", { path: "/Toy/Ball", label: "Ball" }],
    ["cue", { text: "It rests." }],
    ["error", { code: "file-missing" }],
  ]);

  await show(null);
  await expect.poll(() => page.workers()).toEqual([]);
  expect(complaints).toEqual([]);
});
