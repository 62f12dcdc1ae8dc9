import { act, screen } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import { renderViewer } from "../../render-viewer.tsx";

async function show() {
  const page = await renderViewer();
  page.viewport.setDisplayOptions = vi.fn();
  page.heard();
  return { ...page, press: (name) => page.user.click(screen.getByRole("button", { name })) };
}

test("high contrast follows the theme", async () => {
  const { viewer, viewport, press, heard } = await show();
  await press("High-contrast picture");
  expect(heard()).toEqual(["The picture is in high contrast, with outlines."]);
  act(() => viewer.setPreferences({ theme: "dark" }));
  act(() => viewer.setPreferences({ captionSize: "huge" }));
  await press("High-contrast picture");
  expect(viewport.setDisplayOptions.mock.calls.map(([{ contrast }]) => contrast)).toEqual([
    "system",
    "dark",
    null,
  ]);
});

test("isolating says what the picture then shows", async () => {
  const { press, heard, raise } = await show();
  await press("Show only the selection");
  await press("Show only the selection");
  await raise("onContent", "selection");
  await press("Show only the selection");
  expect(heard()).toEqual([
    "Select an object that is drawn, and the picture will show it alone.",
    "The picture shows every object.",
    "The picture shows only the selection.",
  ]);
});

test.each([
  ["nothing", "This scene has nothing to draw."],
  ["nothingNow", "Nothing is visible at this moment."],
  ["selection", "Showing only the selection"],
])("the frame says when it shows %s", async (content, words) => {
  const { raise } = await show();
  await raise("onContent", content);
  expect(screen.getByText(words)).toBeVisible();
  await raise("onContent", "everything");
  expect(screen.queryByText(words)).toBeNull();
});
