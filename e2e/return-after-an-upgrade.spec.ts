import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { visit } from "./support/scenes.ts";
import { test, withoutWebGl } from "./support/viewer.ts";

const released = (path) => readFileSync(join(import.meta.dirname, "../test/released/f5711f7", path));

const SCENE = Object.fromEntries(
  ["workshop.usda", "shelf.usda", "hum.wav"].map((name) => [name, released(`scene/${name}`)]),
);

/** Leaves the storage as the release left it. */
const seed = (page, record) =>
  page.addInitScript(
    (items) => {
      for (const [key, text] of Object.entries(items)) localStorage.setItem(key, text);
    },
    JSON.parse(released(`browser/${record}.json`)),
  );

const byRole = (page) => (role, name) => page.getByRole(role, { name, exact: true });

const expectHeard = (page, words) =>
  expect.poll(() => page.evaluate(() => window.spoken.join("\n"))).toContain(words);

/** Runs in the page, because a headless browser has no voices. */
function installVoice() {
  const voice = { lang: "en-GB", name: "Voice", voiceURI: "urn:voice:en-GB", localService: true };
  window.SpeechSynthesisUtterance = class {};
  const engine = {
    speaking: true,
    getVoices: () => [voice],
    cancel() {},
    speak: (speech) => speech.onstart?.(),
  };
  Object.defineProperty(window, "speechSynthesis", { value: Object.assign(new EventTarget(), engine) });
}

test("every setting that the release stored still holds", async ({ page, viewer }) => {
  const find = byRole(page);
  await page.addInitScript(installVoice);
  await seed(page, "preferences");
  await visit(page, SCENE);
  await expect(find("radio", "Plan")).toBeChecked();
  await expect(viewer.button("Couper le son de la scène")).toHaveAttribute("aria-pressed", "true");
  await find("combobox", "Langue").selectOption("en");

  await viewer.button("Settings").click();
  for (const name of [
    "Everything",
    "The page’s own voice",
    "Feet and inches",
    "Very large",
    "Black on yellow",
    "Dark",
    "Reduced",
  ])
    await expect(find("radio", name)).toBeChecked();
  for (const [name, checked] of Object.entries({
    action: false,
    "Pause for descriptions": true,
    "Generate cues": false,
    "High-contrast picture": true,
    "Show only the selection": true,
    "Place the selected object with a tone": true,
  }))
    await expect(find("checkbox", name)).toBeChecked({ checked });
  await expect(find("combobox", "Voice for English")).toHaveValue("urn:voice:en-GB");
  await expect(find("combobox", "Rate")).toHaveValue("1.5");
  await find("radio", "My screen reader").check();
  await expect(find("combobox", "Your screen reader’s rate")).toHaveValue("300");
});

test("the release's draft comes back whole, and saves as the same layer", async ({ page, viewer }) => {
  await withoutWebGl(page);
  await seed(page, "draft");
  await visit(page, SCENE);
  await expectHeard(page, "Your edits to 4 objects were restored.");
  await viewer.row("Brick kiln").click();
  for (const words of ['Still warm. Its door says "hot".', "As tall as a door", "iron, cast"])
    await expect(viewer.details).toContainText(words);
  await viewer.row("Shelf").press("ArrowRight");
  await expect(viewer.row("Blue pot")).toBeVisible();

  await viewer.button("Edit").click();
  await byRole(page)("tab", "Save").click();
  await expect(page.getByRole("tabpanel")).toContainText("All your edits are saved to a file.");
  const download = page.waitForEvent("download");
  await viewer.button("Save as a layer (.usda)").click();
  expect(readFileSync(await (await download).path(), "utf8")).toBe(
    released("scene/workshop.described.usda").toString(),
  );
});

test("text that was half typed in the release is back in its field", async ({ page, viewer }) => {
  const find = byRole(page);
  await withoutWebGl(page);
  await seed(page, "draft");
  await seed(page, "typing");
  await visit(page, SCENE);
  await expectHeard(page, "What you were typing last time is still in its field.");
  await expectHeard(page, "Your edits to 4 objects were restored.");
  await viewer.press("F2");
  await expect(find("combobox", "Write in")).toHaveValue("fr");
  await expect(find("textbox", "Label")).toHaveValue("Four à céramique");
  await expect(find("textbox", "Description")).toHaveValue("Encore tiè");
});

test("a link from the release opens its scene, prim, time, variant and language", async ({
  page,
  viewer,
}) => {
  await withoutWebGl(page);
  await page.context().route("**/scenes/*", (route) => {
    const name = new URL(route.request().url()).pathname.replace("/scenes/", "");
    return route.fulfill({ body: SCENE[name] });
  });
  await page.goto(released("browser/link.txt").toString().trim());
  await expect(viewer.row("Wheel")).toHaveAttribute("aria-selected", "true");
  await expect(page.getByRole("slider")).toHaveValue("24");
  await expect(byRole(page)("radio", "ash")).toBeChecked();
  await expect(viewer.button("Réglages")).toBeVisible();
});
