import { expect } from "@playwright/test";
import { driveSample, test } from "./support/installs.ts";
import { sampleIn } from "./support/project.ts";
import { staticHost } from "./support/static-host.ts";

test.beforeEach(async ({ app }) => {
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
    "library.html": `<!doctype html><title>Library</title><output></output><script type="module">
      import { narrate, openStage } from "stagevoice";
      import { StageLoader } from "stagevoice/three";
      import { Group } from "three";
      const { label } = narrate(await openStage("scene.usda"), "en").scene;
      const { scene } = await new StageLoader().loadAsync("scene.usda");
      document.querySelector("output").value = [label.text, scene instanceof Group].join();</script>`,
    "vite.config.js": `
      import react from "@vitejs/plugin-react";
      export default { plugins: [react()], build: { rolldownOptions: { input: ["index.html", "element.html", "library.html"] } } };`,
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
  test(`each entry point works in Vite's ${name}`, async ({ app, page }) => {
    const site = await serve(app);
    await page.goto(site);
    await expect(page.locator("main > h1")).toHaveText("The Way Home", { timeout: 90_000 });
    await driveSample(page);
    await page.goto(`${site}element.html`);
    await driveSample(page);
    await page.goto(`${site}library.html`);
    await expect(page.locator("output")).toHaveText("The Way Home,true");
  });
}
