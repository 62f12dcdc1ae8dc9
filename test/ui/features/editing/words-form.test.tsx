import { act, screen, waitFor, within } from "@testing-library/react";
import { expect, test } from "vitest";
import { editingModeOf } from "../../../../src/ui/features/editing/state/editing-mode.ts";
import { editorOf } from "../../../../src/ui/features/editing/state/editor.ts";
import { joinTags, splitTags } from "../../../../src/ui/features/editing/state/typed.ts";
import { row } from "../../render-viewer.tsx";
import { button, editViewer, field, focusIsOn } from "./edit-viewer.tsx";

const details = () => within(screen.getByRole("region", { name: "Details" }));

test("a label is silent while typed, then shows and speaks, and the picture stays", async () => {
  const { user, hears, viewport } = await editViewer("/Room/Ball");
  await user.keyboard("x{Backspace}{Enter}Football");
  await hears();
  await user.keyboard("{Enter}");
  await hears("Ball labelled: Football");
  expect(row("Football")).toBeTruthy();
  expect(details().getByRole("heading", { name: "Football" })).toBeTruthy();
  expect(document.activeElement).toBe(field("Label"));
  expect(viewport.show).toHaveBeenCalledTimes(1);
});

test("the scene's label reaches the heading, and leaving a field applies it", async () => {
  const { user, hears } = await editViewer("/Room");
  await user.keyboard("{End} room{Tab}");
  await hears("Study labelled: Study room");
  expect(screen.getByRole("heading", { level: 1 }).textContent).toBe("Study room");
  expect(document.activeElement).toBe(field("Description"));
});

test("the generated text goes after what is there, to be changed before it is applied", async () => {
  const { user, hears, written } = await editViewer("/Room/Ball");
  await user.type(field("Description"), "Mine.{Enter}");
  await hears("Description of Ball changed.");
  await user.click(button("Start from the generated text"));
  await focusIsOn(() => field("Description"));
  expect(field("Description").value).toMatch(/^Mine\. .*sphere/);
  expect(written()).toEqual({ "/Room/Ball.accessibility:default:description": "Mine." });
});

test("a typed language is checked, and its fields show the original", async () => {
  const { user, hears, written } = await editViewer("/Room/Crate");
  await waitFor(() => expect(field("Label").lang).toBe("en"));
  await user.click(button("Another language"));
  await user.keyboard("{Tab}Arabic{Enter}");
  await hears("That is not a language code. Type one such as de, ar or pt-BR.");
  await user.clear(field("Language code"));
  await user.keyboard("AR_eg{Enter}");
  expect(document.activeElement).toBe(screen.getByRole("combobox", { name: "Write in" }));
  const label = await screen.findByRole("textbox", { name: "Label", description: "Original: Crate" });
  expect([label.value, label.lang, label.dir]).toEqual(["", "ar-EG", "auto"]);
  await user.type(label, "صندوق{Enter}");
  await hears("Crate labelled: صندوق");
  expect(written()).toEqual({ "/Room/Crate.accessibility:default:label:lang:ar_EG": "صندوق" });
});

test("a word that is no priority leaves none chosen, so that Standard mends it", async () => {
  const { user, viewer, open, written } = await editViewer(undefined);
  await open(
    { "b.usda": 'def Cube "Box" { token accessibility:default:priority = "urgent"; }' },
    { prim: "/Box" },
  );
  act(() => editingModeOf(viewer).open("words", "label"));
  const standard = async () =>
    within(await screen.findByRole("group", { name: "Priority" })).getByRole("radio", { name: "Standard" });
  await waitFor(async () => expect(await standard()).not.toBeChecked());
  await user.click(await standard());
  await waitFor(() => expect(written()).toEqual({ "/Box.accessibility:default:priority": "standard" }));
});

test("priority, details and tags are edited, and a detail goes from every language in one step", async () => {
  const { user, hears, written, viewer } = await editViewer("/Room/Crate");
  await user.click(
    within(screen.getByRole("group", { name: "Priority" })).getByRole("radio", { name: "High" }),
  );
  await hears("High priority for Crate.");
  await user.click(screen.getByText("Details (1)"));
  await user.type(field("New detail"), "my colour{Enter}");
  await hears("Use only letters, digits and underscores, and start with a letter.");
  await user.clear(field("New detail"));
  await user.keyboard("color{Enter}Pale.{Enter}");
  await hears("Text for color of Crate changed.");
  await user.click(screen.getByText("Tags (0)"));
  await user.type(field("New group of tags"), "use{Enter}");
  await user.keyboard("storage, seat{Enter}");
  await hears("Tags of Crate in use changed.");
  const before = written();
  expect(before).toEqual({
    "/Room/Crate.accessibility:default:priority": "high",
    "/Room/Crate.accessibility:color:description": "Pale.",
    "/Room/Crate.semantics:labels:use": ["storage", "seat"],
  });
  await user.click(button("Remove size"));
  await hears("Detail size of Crate removed, in every language.");
  await waitFor(() => expect(screen.queryByRole("group", { name: "size" })).toBeNull());
  expect(document.activeElement).toBe(field("New detail"));
  expect(details().queryByText(/Knee|genou/)).toBeNull();
  await act(editorOf(viewer.scene).undo);
  expect(written()).toEqual(before);
});

test("tags with commas and quotation marks survive the field", () => {
  const tags = ["plain", "a, b", '12" nail', "木、石"];
  expect(splitTags(joinTags(tags))).toEqual(tags);
  expect(splitTags(" a ,, b،c, a")).toEqual(["a", "b", "c"]);
});

test("inside an instance, the whole can be described instead", async () => {
  const { user } = await editViewer("/Room/Stool/Seat");
  expect(document.activeElement).toBe(
    screen.getByRole("button", {
      name: "Describe Stool as a whole",
      description: /inside Stool, an instance/,
    }),
  );
  await user.keyboard("{Enter}");
  await focusIsOn(() => field("Label"));
  expect(field("Label").value).toBe("Stool");
});

test("or its parts can be made editable", async () => {
  const { user, hears } = await editViewer("/Room/Stool/Seat");
  await user.keyboard("{Tab}{Enter}");
  await hears("Stool is no longer an instance.");
  await focusIsOn(() => field("Label"));
  await user.keyboard("Cushion{Enter}");
  await hears("Seat labelled: Cushion");
});
