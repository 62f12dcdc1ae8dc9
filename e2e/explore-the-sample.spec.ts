import { expect } from "@playwright/test";
import { isHighlight, isRed, test } from "./support/viewer.ts";

const LOADED =
  "Scene loaded. The Way Home. A model seascape at dusk: a striped lighthouse on a small island, and a red sailing boat out at sea.";

test("hear the sample, walk it, play it and change it, by keyboard", async ({ page, viewer }) => {
  await page.goto("./");
  await viewer.expectSpoken(LOADED);
  await expect(page).toHaveTitle("The Way Home – StageVoice");
  await viewer.drawn();
  expect(await viewer.marks("stagevoice:tree")).toBe(1);
  expect(await viewer.shareOf(isRed)).toBeGreaterThan(0.001);
  const yellow = await viewer.shareOf(isHighlight);

  await viewer.press("Tab", "Enter", "ArrowDown");
  await expect(viewer.row("Lighthouse")).toBeFocused();
  await expect(viewer.row("Lighthouse")).toHaveAccessibleDescription(
    "A red and white striped lighthouse stands on the island’s clifftop.",
  );
  await expect.poll(() => viewer.shareOf(isHighlight)).toBeGreaterThan(yellow + 0.001);
  await viewer.press("ArrowRight", "ArrowRight");
  await expect(viewer.row("Tower")).toBeFocused();
  await viewer.press("i");
  await expect(viewer.details.getByRole("heading", { level: 3 })).toHaveText("Island");

  await viewer.tabTo(viewer.button("Play"));
  await viewer.press("Space");
  await viewer.expectSpoken(
    "At sunset, a little red boat sails for home.",
    "Fog rolls in. The boat drifts towards the rocks.",
    "The lighthouse lights up and sweeps the sea.",
    "The boat turns, following the beam to the jetty.",
    "The keeper waves it in under the first stars.",
  );
  await expect(viewer.button("Play")).toBeFocused();

  await viewer.tabTo(page.getByRole("radio", { name: "summer" }));
  await viewer.press("ArrowDown");
  await viewer.expectSpoken(
    "The variant season is now winter. Island. A small rocky island on the left, white with winter snow.",
  );
  await expect(page.getByRole("radio", { name: "winter" })).toBeFocused();
  await expect(viewer.row("Tower")).toBeVisible();
  await expect(viewer.slider).toHaveValue("480");
  await viewer.expectAccessible();
});

test("change the language", async ({ page, viewer }) => {
  await page.goto("?prim=/Story/Lighthouse&t=192");
  await viewer.expectSpoken(LOADED);
  await page.getByRole("combobox", { name: "Language" }).press("ArrowDown");
  await viewer.expectSpoken("La scène est maintenant en français. Le retour au port.");
  await expect(viewer.row("Phare")).toHaveAttribute("lang", "fr");
  await expect(viewer.row("Phare")).toHaveAttribute("aria-selected", "true");
  await expect(page.getByRole("list", { name: "En ce moment" }).locator("[lang=fr]")).toHaveText(
    "Le phare s’allume et balaie la mer.",
  );
  await page.getByRole("slider", { name: "Ligne de temps" }).press("Home");
  await viewer.expectSpoken("Au couchant, un petit bateau rouge rentre au port.");
});
