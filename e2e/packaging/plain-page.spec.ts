import { cp } from "node:fs/promises";
import { expect } from "@playwright/test";
import { driveSample, expectSampleShown, test } from "./support/installs.ts";
import { sampleIn } from "./support/project.ts";
import { staticHost } from "./support/static-host.ts";

const ELEMENT = "node_modules/stagevoice/dist/element";

test("the docs' page works from a subfolder, with no blob worker", async ({ fromTarball: project, page }) => {
  await project.addScene("site/gallery");
  await cp(project.path(ELEMENT), project.path("site/gallery/stagevoice"), { recursive: true });
  await project.write({ "site/gallery/index.html": await sampleIn("html") });
  const site = await staticHost(project.path("site"), { "content-security-policy": "worker-src 'self'" });
  await page.goto(`${site}gallery/`);
  await driveSample(page);
});

test("the script may come from another origin that allows it", async ({ fromTarball: project, page }) => {
  const scripts = await staticHost(project.path(ELEMENT), { "access-control-allow-origin": "*" });
  const html = (await sampleIn("html")).replace(/[^"]*(?=stage-voice\.js)/, scripts);
  expect(html).toContain(scripts);
  await project.addScene("other-site");
  await project.write({ "other-site/index.html": html });
  await page.goto(await staticHost(project.path("other-site")));
  await driveSample(page);
});

test("the tree needs neither three.js nor search", async ({ fromTarball: project, page }) => {
  await project.addScene("lazy");
  await cp(project.path(ELEMENT), project.path("lazy/stagevoice"), { recursive: true });
  await project.write({ "lazy/index.html": await sampleIn("html") });
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.route(/viewport-/, async (route) => {
    await page.getByRole("treeitem").first().waitFor();
    await route.continue();
  });
  await page.goto(await staticHost(project.path("lazy")));
  await expectSampleShown(page);
  expect(requests.filter((url) => /worker\.js/.test(url))).not.toEqual([]);
  expect(requests.filter((url) => /viewport-/.test(url))).toHaveLength(1);
  expect(requests.filter((url) => /scene-search-/.test(url))).toEqual([]);
});
