import { act, cleanup, fireEvent, screen, waitFor } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import { selectionOf } from "../../../../src/ui/core/selection/selection.ts";
import { editingModeOf, isEditing } from "../../../../src/ui/features/editing/state/editing-mode.ts";
import { editorOf } from "../../../../src/ui/features/editing/state/editor.ts";
import { renderViewer, row } from "../../render-viewer.tsx";
import { fakeBrowser } from "./drafts/fake-browser.ts";
import { button, editViewer, field, focusIsOn, ROOM } from "./edit-viewer.tsx";

const tab = (name) => screen.getByRole("tab", { name });
const BALL = "/Room/Ball.accessibility:default:label";

test("Edit takes the focus to the tabs, and closing gives it back", async () => {
  const { user } = await renderViewer(ROOM);
  await user.click(button("Edit"));
  await focusIsOn(() => tab("Words"));
  await user.keyboard("{ArrowLeft}");
  expect(document.activeElement).toBe(tab("Save"));
  expect(screen.getByRole("tabpanel", { name: "Save" })).toBeTruthy();
  await user.click(screen.getByRole("link", { name: "Skip to editing" }));
  expect(document.activeElement).toBe(tab("Save"));
  await user.click(button("Close editing"));
  expect(document.activeElement).toBe(screen.getByRole("button", { name: "Edit", pressed: false }));
  expect(screen.queryByRole("region", { name: "Editing" })).toBeNull();
});

test("F2 edits the row that has the focus, though nothing is selected yet", async () => {
  const { user, viewer } = await renderViewer(ROOM);
  act(() => row("Study").focus());
  await user.keyboard("{F2}");
  await focusIsOn(() => field("Label"));
  expect(viewer.scene.state.selected).toBe("/Room");
});

test("a viewer can leave editing out", async () => {
  const { user, viewer } = await renderViewer(ROOM, { canEdit: false });
  expect(screen.queryByRole("button", { name: "Edit" })).toBeNull();
  await user.click(row("Ball"));
  await user.keyboard("{F2}");
  expect(isEditing(viewer)).toBe(false);
});

test("undo and redo say what they did, and leave a text field's keys alone", async () => {
  const { user, hears, written, open } = await editViewer("/Room/Ball");
  await user.keyboard("Globe{Enter}");
  await hears("Ball labelled: Globe");
  expect(fireEvent.keyDown(field("Label"), { key: "z", ctrlKey: true })).toBe(true);
  tab("Words").focus();
  await user.keyboard("{Control>}z{/Control}");
  await hears("Undone: Ball labelled: Globe");
  expect(written()).toEqual({});
  expect(row("Ball")).toBeTruthy();
  await user.click(button("Undo"));
  await hears("There is nothing to undo.");
  await user.keyboard("{Meta>}{Shift>}z{/Shift}{/Meta}");
  await hears("Redone: Ball labelled: Globe");
  await open({ "other.usda": 'def "Other" {}' });
  expect([written(), button("Undo").getAttribute("aria-disabled")]).toEqual([{}, "true"]);
});

test("F8 opens the editor, at the first undescribed object", async () => {
  const { user, viewer, hears } = await editViewer(undefined);
  act(() => editingModeOf(viewer).close());
  button("Edit").focus();
  await user.keyboard("{F8}");
  await hears(expect.stringMatching(/^Ball\. 2 remain\./));
  await focusIsOn(() => field("Label"));
});

test("labelling is: type, Enter, F8, type", async () => {
  const { user, hears, heard, written } = await editViewer(undefined);
  await user.keyboard("{F8}");
  await hears(expect.stringMatching(/^Ball\. 2 remain\. Generated: .*sphere/));
  await focusIsOn(() => field("Label"));
  await user.keyboard("Globe{Enter}{F8}");
  await hears("Ball labelled: Globe", expect.stringMatching(/^Hat\. It is the last one\. .*left/));
  await user.keyboard("Cap{F8}");
  await waitFor(() => expect(heard().at(-1)).toBe("No undescribed object is left."));
  expect(written()).toEqual({ [BALL]: "Globe", "/Room/Hat.accessibility:default:label": "Cap" });
});

test("keys typed before a slow worker finds the next object go to that object", async () => {
  const { user, viewer, written } = await editViewer("/Room/Ball");
  const { queries } = viewer.scene.worker;
  let resolve = (_) => {};
  const promise = new Promise((answer) => {
    resolve = answer;
  });
  const find = queries.nextUndescribed;
  vi.spyOn(queries, "nextUndescribed").mockImplementation((...question) =>
    promise.then(() => find(...question)),
  );
  await user.keyboard("Globe{Tab}{F8}Cap{Enter}");
  resolve();
  await waitFor(() =>
    expect(written()).toEqual({ [BALL]: "Globe", "/Room/Hat.accessibility:default:label": "Cap" }),
  );
});

test.each([
  ["another prim is selected", ({ scene }) => selectionOf(scene).pick({ path: "/Room/Hat" })],
  ["the language changes", ({ scene }) => editorOf(scene).store.setState({ lang: "fr" })],
  ["the editor closes", (viewer) => editingModeOf(viewer).close()],
])("typed text reaches its own prim and language when %s", async (_, leave) => {
  const { user, viewer, written } = await editViewer("/Room/Ball");
  await user.keyboard("Globe");
  await act(async () => leave(viewer));
  await waitFor(() => expect(written()).toEqual({ [BALL]: "Globe" }));
});

test("text that is still being typed is back in its field after a reload", async () => {
  const { draftStorage } = fakeBrowser();
  const first = await editViewer("/Room/Ball", { draftStorage });
  await first.user.keyboard("Globe{Enter}{Tab}Half a sent");
  await first.hears("Ball labelled: Globe");
  first.viewer.dispose();
  cleanup();
  const { user, opening, hears } = await editViewer(undefined, { draftStorage });
  expect(opening).toContain(
    "What you were typing last time is still in its field. Press F2 to go on with it.",
  );
  await waitFor(() =>
    expect([field("Label").value, field("Description").value]).toEqual(["Globe", "Half a sent"]),
  );
  await user.type(field("Description"), "ence.{Enter}");
  await hears("Description of Globe changed.");
  await waitFor(() => expect(draftStorage.keys().filter((key) => key.startsWith("typing:"))).toEqual([]));
});
