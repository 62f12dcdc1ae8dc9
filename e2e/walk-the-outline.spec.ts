import { expect } from "@playwright/test";
import { visit } from "./support/scenes.ts";
import { test, withoutWebGl } from "./support/viewer.ts";

const GAME = `#usda 1.0
def Xform "Game" {
  def Xform "Board" { def Scope "Geom" { def Cube "pCube1" {} } }
  def Scope "Looks" { def Material "Wood" {} }
  ${[1, 2, 3].map((number) => `def Sphere "Pawn_${number}" {}`).join("\n")}
}`;

test("the outline keeps the selection, groups repeats and is remembered", async ({ page, viewer }) => {
  await withoutWebGl(page);
  await visit(page, { "game.usda": GAME }, "&prim=/Game/Board/Geom/pCube1");
  await expect(page.getByRole("treeitem")).toHaveCount(8);
  await viewer.tabTo(page.getByRole("radio", { name: "Full tree" }));
  await viewer.press("ArrowLeft");
  await expect(page.getByRole("treeitem")).toHaveCount(3);
  await viewer.press("Tab");
  await expect(viewer.row("Board")).toBeFocused();
  await expect(viewer.row("Board")).toHaveAttribute("aria-selected", "true");
  await viewer.press("ArrowDown", "ArrowRight", "ArrowDown");
  await expect(viewer.row("Pawn 1")).toBeFocused();
  await expect(viewer.row("Pawn 2")).toHaveAccessibleDescription(/^Generated: .*(sphere|ball)/);
  await viewer.expectAccessible();

  await expect(page).toHaveURL(/Pawn_1/);
  await page.reload();
  await expect(viewer.row("3 pawns")).toHaveAttribute("aria-expanded", "true");
});
