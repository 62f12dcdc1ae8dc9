import { expect } from "@playwright/test";
import { PLAYROOM } from "../test/ui/features/search/playroom.ts";
import { visit } from "./support/scenes.ts";
import { test, withoutWebGl } from "./support/viewer.ts";

test("search by keyboard for a generated word and for a cue", async ({ page, viewer }) => {
  await withoutWebGl(page);
  await visit(page, { "playroom.usda": `#usda 1.0\n${PLAYROOM}` });
  const box = page.getByRole("searchbox", { name: "Search scene" });
  const hits = page.getByRole("listbox", { name: "Search results" }).getByRole("option");
  await viewer.tabTo(box);
  await page.keyboard.type("red ball");
  await expect(hits).toHaveAccessibleName("Cherry");
  await expect.poll(() => page.evaluate(() => window.spoken)).toContain("1 result.");
  await viewer.press("Enter");
  await expect(viewer.row("Cherry")).toHaveAttribute("aria-selected", "true");

  await viewer.press("Escape");
  await page.keyboard.type("whistle");
  await expect(hits).toHaveAccessibleDescription("At 6 seconds: It whistles.");
  await viewer.press("Tab", "Enter");
  await viewer.tabTo(hits);
  await viewer.press("Enter");
  await expect(viewer.slider).toHaveValue("60");
  await viewer.expectAccessible();
  await viewer.press("Escape");
  await expect(box).toBeFocused();
  await expect(hits).toHaveCount(0);
});

test("ask a question, hear the answer once, and go to its object", async ({ page, viewer }) => {
  await withoutWebGl(page);
  await visit(page, { "playroom.usda": `#usda 1.0\n${PLAYROOM}` });
  const box = page.getByRole("searchbox", { name: "Search scene" });
  await expect(box).toHaveAttribute("placeholder", /ask a question/);
  await viewer.tabTo(box);
  await page.keyboard.type("what colour is the cherry");
  await expect(page.getByRole("search").getByText("The cherry is red.")).toBeVisible();
  const answers = async () =>
    (await page.evaluate(() => window.spoken)).filter((text) => /is red|result/.test(text));
  await expect.poll(answers).toEqual(["The cherry is red."]);
  await viewer.press("ArrowDown", "Enter");
  await expect(viewer.row("Cherry")).toHaveAttribute("aria-selected", "true");
  await viewer.expectAccessible();
});
