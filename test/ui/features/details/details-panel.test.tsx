import { act, screen, within } from "@testing-library/react";
import { expect, test } from "vitest";
import { selectVariant } from "../../../../src/ui/core/state/language-and-variant.ts";
import { KITCHEN, renderViewer, row } from "../../render-viewer.tsx";

const panel = () => within(screen.getByRole("region", { name: "Details" }));
const captions = () =>
  [...panel().getByRole("heading", { name: "Captions" }).nextSibling.children].map(
    (item) => item.textContent,
  );
const showing = (prim, time) => renderViewer(KITCHEN, { start: { prim, time } });

test("gives the description, purposes and inherited tags", async () => {
  await showing("/Kitchen/Kettle");
  for (const words of ["A closed kettle.", "size", "Two litres.", "room", "indoors"]) {
    expect(panel().getByText(words)).toBeVisible();
  }
});

test("gives the chain of captions, none before its time", async () => {
  const { viewer } = await showing("/Kitchen/Kettle/Spout");
  expect(captions()).toEqual(["It is morning. From Kitchen"]);
  await act(async () => viewer.playback.seek(20));
  expect(captions()).toEqual(["The kettle rumbles. From Kettle", "It is morning. From Kitchen"]);
});

test("a variant switch keeps focus, expansion, selection, time and camera, and says what changed", async () => {
  const { user, heard, viewport } = await showing("/Kitchen/Kettle", 30);
  await user.click(row("Kettle"));
  expect(row("Lid")).toBeVisible();
  heard();
  await user.click(within(panel().getByRole("group", { name: "lid" })).getByRole("radio", { name: "off" }));
  expect(heard()).toEqual(["The variant lid is now off. Kettle. An open kettle."]);
  expect(panel().getByRole("radio", { name: "off", checked: true })).toHaveFocus();
  expect(screen.getByRole("treeitem", { selected: true, expanded: true })).toBe(row("Kettle"));
  expect(screen.queryByRole("treeitem", { name: "Lid" })).toBeNull();
  expect(viewport.show).toHaveBeenLastCalledWith({}, { time: 30, keepCamera: true, view: { kind: "free" } });
});

test("when a variant removes the selected prim, its parent is selected", async () => {
  const { viewer } = await showing("/Kitchen/Kettle/Lid");
  await act(() => selectVariant(viewer.scene, { path: "/Kitchen/Kettle", set: "lid", variant: "off" }));
  expect(screen.getByRole("treeitem", { selected: true })).toBe(row("Kettle"));
});

test.each([
  [undefined, true],
  ["/Toy", true],
  ["/Toy/Ball", false],
])("with %s selected, the file's credits are shown as plain text: %s", async (prim, isShown) => {
  const text = `#usda 1.0\n(customLayerData = { string author = "<b>A</b>" })\ndef "Toy" { def Sphere "Ball" {} }`;
  await renderViewer(text, { start: { prim } });
  expect(panel().queryByText("Author")?.nextSibling.textContent).toBe(isShown ? "<b>A</b>" : undefined);
});
