import { screen, within } from "@testing-library/react";
import { expect, test } from "vitest";
import { renderViewer, row } from "../../render-viewer.tsx";

const game = (count) => `def Xform "Game" {
  string accessibility:default:description = "A game."
  def Xform "Board" { def Scope "Geom" { def Cube "pCube1" {} } }
  def Scope "Looks" { def Material "Wood" {} }
  ${Array.from({ length: count }, (_, i) => `def Sphere "Pawn_${i + 1}" {}`).join("\n")}
}`;
const CUBE = "/Game/Board/Geom/pCube1";

const labels = () =>
  screen.getAllByRole("treeitem").map((item) => item.querySelector(".row-label").textContent);
const selectedRow = () => screen.getByRole("treeitem", { selected: true });
const details = () => within(screen.getByRole("region", { name: "Details" }));

async function renderOutline(count = 8, options = {}) {
  const page = await renderViewer(game(count), options);
  const show = (name) => page.user.click(screen.getByRole("radio", { name }));
  await show("Outline");
  return { ...page, show };
}

test("the full tree is the default, and the outline is the same tree with fewer rows", async () => {
  const { user } = await renderViewer(game(3));
  expect(labels()).toEqual(["Game", "Board", "Looks", "Pawn 1", "Pawn 2", "Pawn 3"]);
  await user.click(screen.getByRole("radio", { name: "Outline" }));
  expect(labels()).toEqual(["Game", "Board", "3 pawns"]);
  const rows = within(screen.getByRole("tree", { name: "Scene" })).getAllByRole("treeitem");
  expect(rows.map((item) => item.dataset.path)).toEqual(["/Game", "/Game/Board", "/Game/Pawn_1"]);
});

test("a folded selection survives both switches and a change of language", async () => {
  const { show, viewer, user } = await renderOutline(8, { start: { prim: CUBE } });
  expect(selectedRow()).toBe(row("Board"));
  await user.selectOptions(screen.getByRole("combobox", { name: "Language" }), "fr");
  expect(selectedRow()).toBe(row("Board"));
  expect(viewer.scene.state.selected).toBe(CUBE);
  await show("Arbre complet");
  expect(selectedRow().dataset.path).toBe(CUBE);
});

test("a pick lands on the object of a folded prim, or opens the group of a repeat", async () => {
  const { pick, heard, viewport } = await renderOutline();
  heard();
  await pick(CUBE);
  expect(heard()).toEqual(["Board selected."]);
  expect(viewport.select).toHaveBeenLastCalledWith(CUBE, undefined);
  await pick("/Game/Pawn_1");
  expect(selectedRow()).toBe(row("Pawn 1"));
});

test("type-ahead and arrows reach a group, which selects its first member and says so", async () => {
  const { user, viewer } = await renderOutline();
  await user.click(row("Board"));
  await user.keyboard("8");
  expect(document.activeElement).toBe(row("8 pawns"));
  expect(viewer.scene.state.selected).toBe("/Game/Pawn_1");
  expect(details().getByText(/^The first in/).textContent).toBe("The first in the group 8 pawns.");
  await user.keyboard("{ArrowRight}{ArrowRight}");
  expect(document.activeElement).toBe(row("Pawn 1"));
  await user.keyboard("{ArrowLeft}{ArrowLeft}");
  expect(document.activeElement).toBe(row("8 pawns"));
  expect(row("8 pawns").getAttribute("aria-expanded")).toBe("false");
});

test("the touch buttons open a long group and turn its pages", async () => {
  const { user, heard } = await renderOutline(120);
  await user.click(screen.getByText("120 pawns"));
  heard();
  await user.click(screen.getByLabelText("Expand"));
  await user.click(screen.getByLabelText("Next page"));
  expect(heard()).toEqual(["120 pawns expanded.", "Pawn 101 selected."]);
  // A long list mounts its first screenful before the rest.
  await expect.poll(labels, { timeout: 20_000 }).toHaveLength(23);
});

test("the next scene opens as an outline, or in full if it has no objects", async () => {
  const { open } = await renderOutline();
  await open({ "next.usda": game(4) });
  expect(labels()).toEqual(["Game", "Board", "4 pawns"]);
  await open({ "empty.usda": 'def Scope "Looks" {}' });
  expect(labels()).toEqual(["Looks"]);
});
