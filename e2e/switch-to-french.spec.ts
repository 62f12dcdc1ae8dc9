import { expect } from "@playwright/test";
import { asFile, visit } from "./support/scenes.ts";
import { OVERVIEW, test, withoutWebGl } from "./support/viewer.ts";

const KETTLE = {
  "kettle.usda": `#usda 1.0
(customLayerData = { string language = "en" })
def Xform "Kettle" {
  string accessibility:default:label = "Kettle"
  string accessibility:default:label:lang:fr = "Bouilloire"
}`,
};

test("switch to French: the interface, what is said, and an error", async ({ page, viewer }) => {
  await withoutWebGl(page);
  await visit(page, KETTLE);
  await viewer.expectSpoken(expect.stringContaining("Scene loaded. Kettle."), OVERVIEW);

  await page.getByRole("combobox", { name: "Language" }).selectOption("fr");
  await viewer.expectSpoken("La scène est maintenant en français. Bouilloire.");
  await expect(page.locator("[aria-live][lang=fr]")).toContainText(["Bouilloire"]);
  await expect(page.locator("html")).toHaveAttribute("lang", "fr");
  await expect(page).toHaveTitle("Bouilloire – StageVoice");
  await expect(page.getByRole("tree", { name: "Scène" }).getByRole("treeitem")).toHaveAttribute("lang", "fr");

  await viewer.pick("Ouvrir un fichier", asFile("bad.usda", '#usda 1.0\ndef "A" {\n  int x = ='));
  await viewer.expectSpoken(
    expect.stringMatching(
      /^Impossible d’ouvrir la scène\. Le fichier contient une erreur de syntaxe\..* Dans bad\.usda, ligne 3\. bad\.usda .* La scène précédente reste ouverte\.$/,
    ),
  );
  await expect(page.locator("[aria-live] [lang=en]")).toContainText("line 3");
  const notice = page.getByRole("region", { name: "Impossible d’ouvrir la scène." });
  await expect(notice.locator("[lang=en]")).toContainText("line 3");
  await viewer.expectAccessible();
});
