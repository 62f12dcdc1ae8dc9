import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { asFile, visit } from "./support/scenes.ts";
import { test, withoutWebGl } from "./support/viewer.ts";

const SCENE = `#usda 1.0
(
  defaultPrim = "World"
  startTimeCode = 0
  endTimeCode = 72
  timeCodesPerSecond = 24
)
def Xform "World" {
  def Sphere "Sphere_001" {}
}`;
const LABEL = "A quiet pond";
const CUE = "A frog jumps.";

test("a scene is labelled and given a cue by keyboard, and both outlast a reload and a save", async ({
  page,
  viewer,
}) => {
  const field = (name) => page.getByRole("textbox", { name, exact: true });
  const tab = (name) => page.getByRole("tab", { name, exact: true });
  const spoken = () => page.evaluate(() => window.spoken.join("\n"));
  const expectHeard = (words) => expect.poll(spoken).toContain(words);

  async function hearBoth() {
    await expect(viewer.row(LABEL)).toBeVisible();
    expect(await spoken()).not.toContain(CUE);
    await viewer.tabTo(viewer.slider);
    await viewer.press("Home", "Space");
    await expectHeard(CUE);
  }

  async function save(name) {
    await viewer.tabTo(viewer.button(name));
    const download = page.waitForEvent("download");
    await viewer.press("Enter");
    const file = await download;
    await expectHeard(`Saved as ${file.suggestedFilename()}.`);
    return asFile(file.suggestedFilename(), readFileSync(await file.path()));
  }

  /** With nothing stored, what is heard can only come from the files. */
  async function openAfresh(files) {
    const session = await page.context().newCDPSession(page);
    const { origin } = new URL(page.url());
    await page.goto("about:blank");
    await session.send("Storage.clearDataForOrigin", { origin, storageTypes: "all" });
    await visit(page, { "empty.usda": '#usda 1.0\ndef "Nothing" {}' });
    await expectHeard("Scene loaded.");
    await viewer.pick("Open file", files);
    await expectHeard(`Scene loaded. ${LABEL}.`);
    await hearBoth();
    expect(await spoken()).not.toContain("restored");
  }

  await withoutWebGl(page);
  await visit(page, { "pond.usda": SCENE });
  await expectHeard("Scene loaded. Pond.");

  await viewer.tabTo(page.getByRole("treeitem").first());
  await viewer.press("Home");
  await expect(viewer.row("World")).toHaveAttribute("aria-selected", "true");
  await viewer.press("F2");
  await expect(field("Label")).toBeFocused();
  await page.keyboard.type(LABEL);
  await viewer.press("Enter");
  await expectHeard(LABEL);
  await viewer.expectAccessible();

  await viewer.tabTo(tab("Words"), "Shift+Tab");
  await viewer.press("ArrowRight");
  await viewer.tabTo(field("Playhead, in seconds"));
  await page.keyboard.type("1");
  await viewer.tabTo(field("New cue"));
  await page.keyboard.type(CUE);
  await viewer.press("Enter");
  await expectHeard(`Caption added to ${LABEL}, from 1 second to 2.4 seconds. ${CUE}`);
  await viewer.tabTo(viewer.button(CUE));
  await viewer.press("Enter");
  await expect(field("End, in seconds")).toHaveValue("2.4");
  await viewer.expectAccessible();

  // From the start, so that the cue is not the first thing said.
  await viewer.tabTo(field("Playhead, in seconds"), "Shift+Tab");
  await viewer.press("PageDown");
  await expect(page).not.toHaveURL(/[?&]t=24/);
  await page.reload();
  await expectHeard("Your edits to 1 object were restored.");
  await hearBoth();

  await viewer.tabTo(viewer.button("Edit"), "Shift+Tab");
  await viewer.press("Enter");
  await expect(tab("Words")).toBeFocused();
  await viewer.press("End");
  const usdz = await save("Save as a package (.usdz)");
  await viewer.tabTo(tab("Save"), "Shift+Tab");
  const usda = await save("Save as a layer (.usda)");
  await viewer.expectAccessible();

  await openAfresh([usdz]);
  await openAfresh([asFile("pond.usda", SCENE), usda]);
});
