import { expect } from "@playwright/test";
import { asFile, TOY, TOY_LOADED, visit } from "./support/scenes.ts";
import { test, withoutWebGl } from "./support/viewer.ts";

const CAR = `#usda 1.0
def "Car" (variantSets = "body"; variants = { string body = "saloon" }) {
  string accessibility:default:description = "A car."
  variantSet "body" = {
    "saloon" {}
    "cabriolet" (variantSets = "roof"; variants = { string roof = "raised" }) {
      variantSet "roof" = {
        "raised" {}
        "folded" {}
      }
    }
  }
}`;
const CAR_LOADED = "Scene loaded. Car. A car.";
const CLOSED = "Reloading closed car.usda, because a page can’t open your files by itself.";

test.beforeEach(({ page }) => withoutWebGl(page));

async function reload(page) {
  await page.reload();
  await expect(page.getByRole("tree")).toBeVisible();
}
const firstSpoken = (page) => () =>
  page.evaluate(() => window.spoken.find((text) => /Scene loaded/.test(text)));

test("during playback, the time is kept", async ({ page, viewer }) => {
  await visit(page, { "long.usda": '#usda 1.0\n(startTimeCode = 0; endTimeCode = 24000)\ndef "Clock" {}' });
  const time = async () => Number(await viewer.slider.inputValue());
  await viewer.button("Play").click();
  await expect.poll(time).toBeGreaterThan(12);
  const before = await time();
  await reload(page);
  await expect.poll(time).toBeGreaterThanOrEqual(before);

  await page.goto("?src=scenes/long.usda");
  await expect(viewer.slider).toHaveValue("0");
});

test("a variant inside another is no problem, whether that is switched away or back", async ({
  page,
  viewer,
}) => {
  const radio = (name) => page.getByRole("radio", { name });
  async function chooseThenReload(...names) {
    for (const name of names) {
      await radio(name).click();
      await expect.poll(() => page.evaluate(() => window.spoken.at(-1))).toContain(name);
    }
    await reload(page);
    await expect.poll(firstSpoken(page)).toBe(CAR_LOADED);
  }
  await visit(page, { "car.usda": CAR }, "&prim=/Car");
  await viewer.expectSpoken(CAR_LOADED);
  await chooseThenReload("cabriolet", "folded", "saloon");
  await expect(radio("saloon")).toBeChecked();
  await chooseThenReload("cabriolet", "folded", "saloon", "cabriolet");
  await expect(radio("folded")).toBeChecked();
});

test("a local scene is said to be closed, and its edits come back with it", async ({ page, viewer }) => {
  await page.goto("./");
  await viewer.pick("Open file", asFile("car.usda", CAR));
  await expect(viewer.row("Car")).toBeVisible();
  await reload(page);
  await expect.poll(firstSpoken(page)).toContain(`${CLOSED} Open it again to carry on. Scene loaded.`);
  await viewer.expectAccessible();

  await viewer.pick("Choose a file", asFile("car.usda", CAR));
  await viewer.row("Car").press("F2");
  await page.getByRole("textbox", { name: "Label", exact: true }).fill("Taxi");
  await viewer.press("Enter");
  await expect(viewer.row("Taxi")).toBeVisible();
  await reload(page);
  await expect.poll(firstSpoken(page)).toContain(`${CLOSED} Your edits are kept,`);
  await viewer.pick("Choose a file", asFile("car.usda", CAR));
  await expect(viewer.row("Taxi")).toBeVisible();
  await expect(page.getByText(CLOSED)).toBeHidden();
});

async function relabelCar(page, viewer) {
  await page.goto("./");
  await viewer.pick("Open file", asFile("car.usda", CAR));
  await viewer.row("Car").press("F2");
  await page.getByRole("textbox", { name: "Label", exact: true }).fill("Taxi");
  await viewer.press("Enter");
  await expect(viewer.row("Taxi")).toBeVisible();
}

test("the edits of another file of the same name are not promised", async ({ page, viewer }) => {
  await relabelCar(page, viewer);
  await viewer.pick("Open file", asFile("car.usda", '#usda 1.0\ndef "Van" {}'));
  await expect(viewer.row("Van")).toBeVisible();
  await reload(page);
  await expect.poll(firstSpoken(page)).toContain(`${CLOSED} Open it again to carry on.`);
});

test("edits that the browser refused to store are not promised", async ({ page, viewer }) => {
  await relabelCar(page, viewer);
  await page.evaluate(() => {
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = function (key, text) {
      if (this === localStorage) throw new DOMException("Full", "QuotaExceededError");
      setItem.call(this, key, text);
    };
  });
  await page.getByRole("textbox", { name: "Label", exact: true }).fill("Cab");
  await viewer.press("Enter");
  await expect(viewer.row("Cab")).toBeVisible();
  page.on("dialog", (dialog) => dialog.accept());
  await reload(page);
  await expect.poll(firstSpoken(page)).toContain(`${CLOSED} Open it again to carry on.`);
});

test("a closed file is named after each reload, until that is dismissed", async ({ page, viewer }) => {
  await relabelCar(page, viewer);
  for (let reloads = 0; reloads < 3; reloads++) {
    await reload(page);
    await expect.poll(firstSpoken(page)).toContain(`${CLOSED} Your edits are kept,`);
  }
  await page.evaluate(() => localStorage.clear());
  await reload(page);
  await expect.poll(firstSpoken(page)).toContain(`${CLOSED} Open it again to carry on.`);
  await viewer.button("Dismiss").press("Enter");
  await expect(viewer.button("Dismiss")).toBeHidden();
  await reload(page);
  await expect.poll(firstSpoken(page)).toMatch(/^Scene loaded/);
});

test("after going back from an incomplete file, the earlier scene is in the address", async ({
  page,
  viewer,
}) => {
  await visit(page, TOY, "&t=30&prim=/Toy/Ball");
  await viewer.expectSpoken(TOY_LOADED);
  await viewer.pick("Open file", asFile("hall.usda", "#usda 1.0\n(subLayers = [@room.usda@])"));
  await expect(page).not.toHaveURL(/src=/);
  await viewer.button("Back to the previous scene").press("Enter");
  await expect(viewer.row("Ball")).toBeVisible();
  await reload(page);
  await expect(viewer.row("Ball")).toHaveAttribute("aria-selected", "true");
  await expect(viewer.slider).toHaveValue("30");
});
