import { act, screen, within } from "@testing-library/react";
import { expect, test } from "vitest";
import { selectionOf } from "../../../../src/ui/core/selection/selection.ts";
import { renderViewer } from "../../render-viewer.tsx";
import { PLAYROOM } from "./playroom.ts";

async function searchFor(typed, status, { lang = "en", name = "Search scene" } = {}) {
  const page = await renderViewer(PLAYROOM, { lang });
  const box = screen.getByRole("searchbox", { name });
  await page.wait(5000);
  page.heard();
  await page.user.type(box, typed);
  await screen.findByText(status);
  return { ...page, box };
}

const results = () => within(screen.getByRole("listbox", { name: "Search results" })).getAllByRole("option");

test("the count is said once, when typing rests", async () => {
  const { heard, wait } = await searchFor("whsitle", "1 result. Includes similar spellings.");
  expect(heard()).toEqual([]);
  await wait(5000);
  expect(heard()).toEqual(["1 result. Includes similar spellings."]);
});

test("a hit in a cue says when, and Enter selects its prim and seeks to it", async () => {
  const { user, viewer, heard, wait } = await searchFor("whistle", "1 result.");
  await user.keyboard("{ArrowDown}");
  expect(results()[0]).toHaveFocus();
  expect(results()[0]).toHaveAccessibleName("Kettle");
  expect(results()[0]).toHaveAccessibleDescription("At 6 seconds: It whistles.");
  await user.keyboard("{Enter}");
  await wait(5000);
  expect(viewer.scene.state.selected).toBe("/Playroom/Pot");
  expect(viewer.playback.state.time).toBe(60);
  expect(heard()).toEqual(["Kettle selected.", expect.stringMatching(/It whistles\.$/)]);
});

test("Enter in the box takes the best hit, and Escape clears", async () => {
  const { user, viewer, box, heard } = await searchFor("red ball", "1 result.");
  expect(results()[0]).toHaveAccessibleDescription(/^Generated: .*red sphere/i);
  await user.keyboard("{Enter}{ArrowDown}{Escape}");
  expect(viewer.scene.state.selected).toBe("/Playroom/Cherry");
  expect(box).toHaveFocus();
  expect(box).toHaveValue("");
  expect(screen.queryByRole("listbox", { name: "Search results" })).toBeNull();
  expect(heard()).toEqual(["Cherry selected.", "Search cleared."]);
});

test("filters show on request, and closing them drops them", async () => {
  const { user } = await searchFor("poster", "1 result.");
  const toggle = screen.getByRole("button", { name: "Search filters" });
  await user.click(toggle);
  await user.selectOptions(screen.getByRole("combobox", { name: "Tag" }), "toy");
  await screen.findByText("No results. Filters are on.");
  await user.click(toggle);
  await screen.findByText("1 result.");
  expect(results()[0]).toHaveAccessibleDescription("Description: A poster shows a sphere.");
});

test("another scene starts with an empty search", async () => {
  const { open } = await searchFor("zebra", "Aucun résultat.", {
    lang: "fr",
    name: "Rechercher dans la scène",
  });
  await open({ "other.usda": 'def "Zebra" {}' });
  expect(screen.getByRole("searchbox")).toHaveValue("");
});

test("a generated cue is still marked when a search leads to it", async () => {
  const { user, heard, wait } = await renderViewer(`(startTimeCode = 0\nendTimeCode = 48\nmetersPerUnit = 1)
    def Sphere "Balloon" {
      double3 xformOp:translate.timeSamples = { 0: (0, 0, 0), 48: (0, 3, 0) }
      uniform token[] xformOpOrder = ["xformOp:translate"]
    }`);
  await user.type(screen.getByRole("searchbox"), "rises");
  await user.click(await screen.findByRole("option", { name: "Balloon", description: /^Generated, at 0/ }));
  await wait(5000);
  expect(heard().at(-1)).toMatch(/rises.*\(generated\)$/);
});

async function askInPage(question) {
  const page = await renderViewer(PLAYROOM);
  await page.wait(5000);
  page.heard();
  await page.user.type(screen.getByRole("searchbox", { name: "Search scene" }), question);
  return page;
}

test("a question is answered once, when typing rests, and its objects can be gone to", async () => {
  const { user, viewer, heard, wait } = await askInPage("what colour is the cherry");
  await screen.findByText("Finding the answer…");
  expect(heard()).toEqual([]);
  await wait(1000);
  const { textContent } = await screen.findByText(/cherry.* is red\.$/i);
  await wait(5000);
  expect(heard()).toEqual([textContent]);
  await user.keyboard("{ArrowDown}{Enter}");
  await wait(5000);
  expect(viewer.scene.state.selected).toBe("/Playroom/Cherry");
  expect(heard()).toEqual(["Cherry selected."]);
});

test("Enter asks at once, and asks again about a new selection", async () => {
  const { user, viewer, wait } = await askInPage("what colour is it{Enter}");
  await screen.findByText("Nothing is selected, so name the object.");
  await act(() => selectionOf(viewer.scene).pick({ path: "/Playroom/Cherry" }));
  await wait(5000);
  await user.keyboard("{Enter}");
  await screen.findByText(/cherry.* is red\.$/i);
});

test("a search that finds nothing is tried as a question, and only one of the two is said", async () => {
  const { heard, wait } = await askInPage("red things");
  await screen.findByText("No results.");
  await wait(1000);
  const { textContent } = await screen.findByText(/^The cherry\./);
  await wait(5000);
  expect(heard()).toEqual([textContent]);
});

test("a search works where the code for questions can't be downloaded", async () => {
  const { user, viewer } = await renderViewer(PLAYROOM);
  viewer.scene.worker.queries.readsAsQuestion = () => Promise.reject(new TypeError("Failed to fetch"));
  await user.type(screen.getByRole("searchbox", { name: "Search scene" }), "whistle");
  expect(await screen.findByText("1 result.")).toBeVisible();
});
