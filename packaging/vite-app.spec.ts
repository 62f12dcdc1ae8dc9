import { expect } from "@playwright/test";
import { driveSample, test } from "./support/installs.ts";
import { sampleIn } from "./support/project.ts";
import { staticHost } from "./support/static-host.ts";

test.beforeAll(async ({ app }) => {
  await app.addScene("public");
  await app.write({
    "exhibit.tsx": await sampleIn("tsx"),
    "main.tsx": `
      import { StrictMode } from "react";
      import { createRoot } from "react-dom/client";
      import Exhibit from "./exhibit";
      createRoot(document.querySelector("div")!).render(<StrictMode><Exhibit /></StrictMode>);`,
    "index.html":
      '<!doctype html><title>App</title><div></div><script type="module" src="/main.tsx"></script>',
    "element.html": (await sampleIn("html")).replace(
      /<script [^>]*stage-voice\.js"[^>]*>/,
      '<script type="module">import "stagevoice/element";',
    ),
    "vite.config.js": `
      import react from "@vitejs/plugin-react";
      export default { plugins: [react()], build: { rolldownOptions: { input: ["index.html", "element.html"] } } };`,
  });
});

test("the docs' component type-checks", async ({ app }) => {
  const options = "--noEmit --strict --jsx react-jsx --target es2022 --module preserve --skipLibCheck";
  expect(await app.run("tsc", ...options.split(" "), "main.tsx")).toBe("");
});

const SERVERS = {
  "dev server": (app) => app.serve("vite", "--host", "127.0.0.1", "--port", "0"),
  async build(app) {
    await app.run("vite", "build");
    return staticHost(app.path("dist"));
  },
};

for (const [name, serve] of Object.entries(SERVERS)) {
  test(`the component and the imported element work in Vite's ${name}`, async ({ app, page }) => {
    const site = await serve(app);
    await page.goto(site);
    await expect(page.locator("main > h1")).toHaveText("The Way Home", { timeout: 90_000 });
    await driveSample(page);
    await page.goto(`${site}element.html`);
    await driveSample(page);
  });
}
