import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { PNG } from "pngjs";
import { visit } from "./support/scenes.ts";
import { isBlue, isRed, OVERVIEW, test } from "./support/viewer.ts";

/** The author's camera sees only the red ball. The other camera sees only the blue one. */
const SHOT = {
  "shot.usda": `#usda 1.0
(renderSettingsPrimPath = "/Final")
${[
  ["Red", -6, "(0.9, 0, 0)", "Main"],
  ["Blue", 6, "(0, 0, 0.9)", "Side"],
]
  .map(
    ([name, x, colour, camera]) => `def Sphere "${name}" {
  color3f[] primvars:displayColor = [${colour}]
  double3 xformOp:translate = (${x}, 0, 0)
  uniform token[] xformOpOrder = ["xformOp:translate"]
}
def Camera "${camera}" {
  double3 xformOp:translate = (${x}, 0, 9)
  uniform token[] xformOpOrder = ["xformOp:translate"]
}`,
  )
  .join("\n")}
def RenderSettings "Final" {
  rel camera = </Main>
  rel products = </Poster>
  uniform int2 resolution = (320, 240)
}
def RenderProduct "Poster" {
  token productName = "out/poster.exr"
  uniform int2 resolution = (160, 90)
  rel orderedVars = </Color>
}
def RenderVar "Color" {
  uniform string sourceName = "color"
}
def RenderPass "Farm" {
  uniform string[] command = ["render", "<img src=x>"]
  rel renderSource = </Final>
}`,
};

test("open in the author's view, look through a camera, and leave it", async ({ page, viewer }) => {
  await visit(page, SHOT);
  await viewer.expectSpoken("Scene loaded. Shot.", OVERVIEW);
  await viewer.drawn();
  const view = page.getByRole("combobox", { name: "View" });
  await expect(view.locator("option:checked")).toHaveText("Author’s view");
  expect(await viewer.shareOf(isRed)).toBeGreaterThan(0.05);
  expect(await viewer.shareOf(isBlue)).toBe(0);

  await view.selectOption("Side");
  await viewer.expectSpoken("Looking through Side.", expect.stringMatching(/^In view: /));
  await expect.poll(() => viewer.shareOf(isBlue)).toBeGreaterThan(0.05);
  await page.getByRole("toolbar", { name: "3D view" }).press("ArrowLeft");
  await viewer.expectSpoken(
    "You have left the scene’s camera for the free view.",
    expect.stringMatching(/^In view: /),
  );
  await expect(view.locator("option:checked")).toHaveText("Free view");
});

test("follow a pass to its product, and save that", async ({ page, viewer }) => {
  await visit(page, SHOT, "&prim=/Farm");
  await viewer.expectSpoken("Scene loaded. Shot.", OVERVIEW);
  await viewer.drawn();
  await expect(viewer.details).toContainText('render "<img src=x>"');
  await viewer.button("Final").press("Enter");
  await expect(viewer.row("Final")).toBeFocused();
  await expect(viewer.details).toContainText("320 by 240 pixels");
  await viewer.tabTo(viewer.button("Poster"));
  await viewer.press("Enter");
  await expect(viewer.row("Poster")).toBeFocused();
  await expect(viewer.details).toContainText("160 by 90 pixels");
  await viewer.expectAccessible();

  await viewer.button("Save image").press("Enter");
  await expect(page.getByRole("radio", { name: "out/poster.exr, 160 by 90 pixels" })).toBeChecked();
  await viewer.expectAccessible();
  const saving = page.waitForEvent("download");
  await viewer.button("Save").press("Enter");
  const { width, height, data } = PNG.sync.read(readFileSync(await (await saving).path()));
  const middle = (45 * width + 80) * 4;
  expect([width, height, isRed(...data.subarray(middle, middle + 3))]).toEqual([160, 90, true]);
  await viewer.expectSpoken("The image has been saved as poster.png.");
  await expect(viewer.button("Save image")).toBeFocused();
});
