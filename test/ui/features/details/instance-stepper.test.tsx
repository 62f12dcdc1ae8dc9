import { screen } from "@testing-library/react";
import { expect, test } from "vitest";
import { renderViewer, row } from "../../render-viewer.tsx";

const CHESS = `def PointInstancer "Pieces" {
  rel prototypes = [</Pieces/Pawn>, </Pieces/Rook>]
  int[] protoIndices = [1, 0, 0, 7]
  point3f[] positions = [(0, 0, 0), (3, 0, 0), (6, 0, 0), (9, 0, 0)]
  def Cone "Pawn" {}
  def Cube "Rook" {}
}`;

const field = () => screen.getByRole("spinbutton", { name: "Instance" });

async function enter(user, number) {
  await user.clear(field());
  await user.keyboard(number);
}

async function showPieces() {
  const page = await renderViewer(CHESS, { start: { prim: "/Pieces" } });
  page.heard();
  return page;
}

test("a number highlights, frames and names one instance, and 0 selects them all", async () => {
  const { user, viewport, heard } = await showPieces();
  await enter(user, "3");
  expect(heard()).toEqual(["Instance 3 of 4: Pawn."]);
  expect(viewport.select).toHaveBeenLastCalledWith("/Pieces", 2);
  expect(viewport.frame).toHaveBeenLastCalledWith("/Pieces", 2);
  await enter(user, "0");
  expect(heard()).toEqual(["Pieces selected."]);
  expect(viewport.select).toHaveBeenLastCalledWith("/Pieces", undefined);
});

test.each(["5", "-1"])("%s is no instance", async (number) => {
  const { user, viewport } = await showPieces();
  await enter(user, number);
  expect(field()).toHaveAttribute("aria-invalid", "true");
  expect(viewport.frame).not.toHaveBeenCalled();
});

test("says when an instance has nothing to show", async () => {
  const { user, viewport, heard } = await showPieces();
  viewport.frame.mockReturnValue(false);
  await enter(user, "4");
  expect(heard()).toEqual([
    "Instance 4 of 4, which has no prototype.",
    "There is nothing drawn here to frame.",
  ]);
});

test("a click selects one instance, until another row is selected", async () => {
  const { user, pick, viewport, heard } = await renderViewer(CHESS);
  await pick("/Pieces", 0);
  expect(heard().at(-1)).toBe("Pieces selected. Instance 1 of 4: Rook.");
  expect(field()).toHaveValue(1);
  await user.click(row("Pawn"));
  expect(viewport.select).toHaveBeenLastCalledWith("/Pieces/Pawn", undefined);
});
