import { expect } from "@playwright/test";
import { ELEMENT_SCRIPT, elementFiles } from "./support/host-page.ts";
import { asFile, TOY, TOY_LOADED, visit, writeFolder } from "./support/scenes.ts";
import { crashWorker, hallWith, LAMP, sites } from "./support/site.ts";
import { test as base, isBlue, isGreen, withoutWebGl } from "./support/viewer.ts";

const test = base.extend({ startSite: sites });

const STOPPED = expect.stringMatching(/^The scene reader has stopped\./);
const REOPENED = "The scene is open again, as you left it.";
const HALL_LOADED = "Scene loaded. Hall. A hall.";
const wanting = ({ origin }) =>
  expect.stringContaining(`The scene is incomplete. This scene wants files from another site, ${origin}.`);

test("a crashed worker: the scene comes back as it was, and is drawn", async ({ page, viewer }) => {
  await visit(page, TOY, "&t=30&prim=/Toy/Ball&variant=/Toy/Ball{paint=blue}");
  await viewer.expectSpoken(TOY_LOADED);
  await viewer.drawn();
  await crashWorker(page);
  await viewer.expectSpoken(STOPPED);
  await viewer.expectAccessible();
  await viewer.button("Reopen the scene").press("Enter");
  await viewer.expectSpoken(REOPENED);
  await viewer.drawn(2);
  await expect(page.getByRole("treeitem", { selected: true })).toHaveAccessibleDescription("A blue ball.");
  await expect(viewer.slider).toHaveValue("30");
  expect(await viewer.shareOf(isBlue)).toBeGreaterThan(0.01);
  await expect.poll(() => page.workers().length).toBe(1);
});

test("a worker that dies with no event is noticed", async ({ page, viewer }) => {
  await withoutWebGl(page);
  await visit(page, TOY);
  await viewer.expectSpoken(TOY_LOADED);
  await page.workers()[0].evaluate(() => void setTimeout(() => close()));
  await viewer.row("Ball").click();
  await viewer.expectSpoken(expect.stringMatching(/^Still working on this scene\./));
  await viewer.button("Stop the reader").press("Enter");
  await viewer.expectSpoken(STOPPED);
  await viewer.button("Reopen the scene").press("Enter");
  await viewer.expectSpoken(REOPENED);
  await expect(viewer.details).toContainText("A red ball.");
});

test("a download that breaks off can be tried again", async ({ page, viewer, startSite }) => {
  const files = {
    "hall.usda": (response) =>
      response.writeHead(200, { "Content-Length": 999 }).write("#usda 1.0\n", () => response.destroy()),
    ...LAMP,
  };
  const site = await startSite(files);
  await withoutWebGl(page);
  await page.goto(`?src=${site.origin}/hall.usda`);
  await viewer.expectSpoken(expect.stringContaining("The connection was lost"));
  files["hall.usda"] = hallWith("lamp.usda");
  await viewer.button("Try again").press("Enter");
  await viewer.expectSpoken(HALL_LOADED);
});

test("a second file replaces one that hangs half-way", async ({ page, viewer, startSite }) => {
  const site = await startSite({ "slow.usda": (response) => response.write("#usda 1.0\n") });
  await withoutWebGl(page);
  await page.goto(`?src=${site.origin}/slow.usda`);
  await expect.poll(() => site.asked).toEqual(["/slow.usda"]);
  await viewer.pick("Open file", [
    asFile("hall.usda", hallWith("lamp.usda")),
    asFile("lamp.usda", LAMP["lamp.usda"]),
  ]);
  await viewer.expectSpoken(HALL_LOADED);
  await expect.poll(() => page.workers().length).toBe(1);
});

test("full storage is said, and the edit stays", async ({ page, viewer }) => {
  await withoutWebGl(page);
  await visit(page, TOY, "&prim=/Toy/Ball");
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(String(size), "x".repeat(size));
      } catch {
        // A smaller one may still fit.
      }
    }
  });
  await viewer.row("Ball").press("F2");
  await page.getByRole("textbox", { name: "Label", exact: true }).fill("Marble");
  await viewer.press("Enter");
  await expect(viewer.row("Marble")).toBeVisible();
  await expect.poll(() => page.evaluate(() => window.spoken.join(" "))).toContain("storage is full");
});

test("a lone file asks for its folder, which may hold other scenes", async ({ page, viewer }, info) => {
  await visit(page, { "hall.usda": hallWith("lamp.usda"), ...LAMP });
  await viewer.expectSpoken(HALL_LOADED);
  await viewer.pick("Open file", asFile("toy.usda", TOY["toy.usda"]));
  await viewer.expectSpoken(expect.stringContaining("with it: mat.usda."));
  await viewer.expectAccessible();
  await viewer.pick("Choose the scene’s folder", writeFolder(info.outputPath("toys"), { ...TOY, ...LAMP }));
  await viewer.expectSpoken(TOY_LOADED);
  await expect(page.getByRole("heading", { level: 1 })).toBeFocused();
  await expect.poll(() => viewer.shareOf(isGreen)).toBeGreaterThan(0.02);
});

test("another site is asked only with consent, which no link gives and no other scene inherits", async ({
  page,
  viewer,
  startSite,
}) => {
  const site = await startSite(LAMP);
  const hall = hallWith(`${site.origin}/lamp.usda`);
  await withoutWebGl(page);
  await visit(page, { "hall.usda": hall }, `&allowedOrigins=${site.origin}&allowed-origins=${site.origin}`);
  for (const times of [0, 1]) {
    await viewer.expectSpoken(wanting(site));
    expect(site.asked).toHaveLength(times);
    await viewer.button(`Allow ${site.origin} for this scene`).press("Enter");
    await viewer.expectSpoken(HALL_LOADED);
    await expect(page.getByRole("region", { name: /^Problems/ })).toBeHidden();
    expect(site.asked).toHaveLength(times + 1);
    await viewer.pick("Open file", asFile("hall.usda", hall));
  }
});

test("a host can allow a site and set limits, and its visitor can raise them", async ({
  page,
  viewer,
  startSite,
}) => {
  const site = await startSite(LAMP);
  const html = `<!doctype html><html lang="en"><title>Hall</title><script type="module" src="${ELEMENT_SCRIPT}"></script>
    <main><h1>Hall</h1><stage-voice src="hall.usda" limits="fileSize=100"></stage-voice></main>`;
  await withoutWebGl(page);
  const host = await startSite({
    ...elementFiles(),
    "index.html": html,
    "hall.usda": hallWith(`${site.origin}/lamp.usda`),
  });
  await page.goto(`${host.origin}/index.html`);
  await viewer.button("Raise the limit to 400 bytes and open again").press("Enter");
  await expect(viewer.button(`Allow ${site.origin} for this scene`)).toBeVisible();
  await viewer.expectAccessible();
  expect(site.asked).toEqual([]);
  await page.locator("stage-voice").evaluate((element, origin) => {
    Object.assign(element, { limits: null, allowedOrigins: [origin] });
  }, site.origin);
  await expect(viewer.button(`Allow ${site.origin} for this scene`)).toBeHidden();
  expect(site.asked).toContain("/lamp.usda");
  await expect.poll(() => page.workers().length).toBe(1);
  await crashWorker(page);
  await viewer.button("Reopen the scene").press("Enter");
  await expect(viewer.button("Reopen the scene")).toBeHidden();
});
