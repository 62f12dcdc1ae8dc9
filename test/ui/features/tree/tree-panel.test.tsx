import { act, screen } from "@testing-library/react";
import { expect, test } from "vitest";
import { crowd } from "../../../worker/picked-layers.ts";
import { KITCHEN, renderViewer, row } from "../../render-viewer.tsx";

const SAYS = 'string accessibility:default:description = "Plain."';
/** Every row is described, so the queue has no generated words to add. */
const DESCRIBED = KITCHEN.replaceAll("{}", `{ ${SAYS} }`).replace('"Egg" {', `"Egg" {\n${SAYS}`);

async function inTree(text) {
  const page = await renderViewer(text);
  await page.user.click(screen.getByRole("link", { name: "Skip to the objects" }));
  page.heard();
  return page;
}

const focusedPath = () => document.activeElement.dataset.path;

test.each([
  ["{ArrowDown}", "Kettle"],
  ["{ArrowUp}", "Kitchen"],
  ["{End}{ArrowDown}", "Egg cup"],
  ["{End}{Home}", "Kitchen"],
  ["{ArrowRight}{ArrowRight}", "Kettle"],
  ["{ArrowRight}{ArrowRight}{ArrowRight}{ArrowRight}", "Lid"],
  ["{ArrowRight}{ArrowRight}{ArrowRight}{ArrowLeft}", "Kettle"],
  ["{ArrowRight}{ArrowRight}{ArrowLeft}{ArrowDown}", "Egg"],
  ["{ArrowDown}*{End}{ArrowUp}", "Shell"],
  ["e", "Egg"],
  ["ee", "Egg cup"],
  ["egg c", "Egg cup"],
  ["{Control>}e{/Control}", "Kitchen"],
])("%s goes to %s, which speaks for itself", async (keys, name) => {
  const { user, heard } = await inTree(DESCRIBED);
  await user.keyboard(keys);
  expect(row(name)).toHaveFocus();
  expect(heard()).toEqual([]);
});

test("after a pause, typing starts a new search", async () => {
  const { user, wait } = await inTree();
  await user.keyboard("e");
  await wait(1000);
  await user.keyboard("k");
  expect(row("Kitchen")).toHaveFocus();
});

test("a row's name and description each have their own language", async () => {
  await renderViewer(KITCHEN, { lang: "fr" });
  const kettle = row("Bouilloire");
  const languageOf = (relation) => document.getElementById(kettle.getAttribute(relation)).lang;
  expect(kettle).toHaveAccessibleDescription("A closed kettle.");
  expect([languageOf("aria-labelledby"), languageOf("aria-describedby")]).toEqual(["fr", "en"]);
});

test("the tree, the picture and the details share one selection", async () => {
  const { user, viewport, pick, heard } = await inTree();
  await pick("/Kitchen/Egg/Shell");
  expect(screen.getByRole("treeitem", { selected: true })).toBe(row("Shell"));
  expect(screen.getByRole("heading", { level: 3 })).toHaveTextContent("Shell");
  expect(viewport.select).toHaveBeenLastCalledWith("/Kitchen/Egg/Shell", undefined);
  await user.keyboard("{Escape}");
  expect(screen.queryByRole("treeitem", { selected: true })).toBeNull();
  expect(viewport.select).toHaveBeenLastCalledWith(null, undefined);
  expect(heard()).toEqual(["Shell selected.", expect.stringMatching(/^Generated: /), "Nothing selected."]);
});

test("a click selects, and a second click expands", async () => {
  const { user } = await renderViewer();
  await user.click(row("Egg"));
  expect(screen.getByRole("treeitem", { selected: true, expanded: false })).toBe(row("Egg"));
  await user.click(row("Egg"));
  expect(row("Shell")).toHaveAttribute("aria-level", "3");
});

test("keys carry on from a row that a screen reader has focused", async () => {
  const { user } = await renderViewer();
  await act(async () => row("Egg").focus());
  await user.keyboard("{ArrowDown}");
  expect(row("Egg cup")).toHaveFocus();
});

test("arrow keys cross pages without losing focus", async () => {
  const { user } = await inTree(crowd(102));
  await user.keyboard("{End}{ArrowUp}{ArrowUp}");
  expect(focusedPath()).toBe("/Crowd/Fan_100");
  await user.keyboard("{ArrowDown}");
  expect(document.activeElement).toHaveAttribute("aria-posinset", "101");
  expect(document.activeElement).toHaveAttribute("aria-setsize", "102");
  await user.keyboard("{Home}{ArrowDown}");
  expect(focusedPath()).toBe("/Crowd/Fan_1");
});

test("a label follows the timeline, but not early, and not under the focus while playing", async () => {
  const { user, viewer, wait } = await inTree();
  await user.keyboard("e");
  act(() => viewer.playback.play());
  await wait(9000);
  expect(row("Egg")).toHaveFocus();
  act(() => viewer.playback.pause());
  expect(row("Boiled egg")).toHaveFocus();
});

test("two viewers on one page share neither ids nor selection", async () => {
  const [first, second] = [await renderViewer(), await renderViewer()];
  await first.pick("/Kitchen/Egg");
  const ids = [...document.querySelectorAll("[id]")].map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
  expect(first.container.querySelectorAll('[aria-selected="true"]')).toHaveLength(1);
  expect(second.container.querySelectorAll('[aria-selected="true"]')).toHaveLength(0);
});

test("a question that the worker fails on is a listed problem, and the keys go on working", async () => {
  const { user, viewer, heard } = await inTree(DESCRIBED);
  viewer.scene.worker.queries.findRow = () => Promise.reject(new Error("Out of memory."));
  await user.keyboard("e{End}");
  expect(heard()).toEqual(["1 problem is listed under Problems."]);
  expect(screen.getByText("Something went wrong: Out of memory.")).toBeVisible();
  expect(row("Egg cup")).toHaveFocus();
});

test("collapsing removes a group and no neighbouring row, or Orca would lose its place", async () => {
  const { user } = await inTree();
  await user.keyboard("{ArrowDown}{ArrowRight}");
  const group = row("Lid").parentElement;
  expect(group).toHaveRole("group");
  expect(row("Kettle").nextElementSibling).toBe(group);
  await user.keyboard("{ArrowLeft}");
  expect(group).not.toBeInTheDocument();
});

test("buttons do what the keys do, and say what happened", async () => {
  const { user, heard } = await inTree(DESCRIBED);
  const press = (name) => user.click(screen.getByRole("button", { name }));
  await user.click(row("Egg"));
  await press("Expand");
  expect(row("Shell")).toBeVisible();
  await press("Collapse");
  await press("Expand every object at this level");
  expect(row("Lid")).toBeVisible();
  await press("Go to the parent");
  await press("Clear the selection");
  expect(heard()).toEqual([
    "Egg expanded.",
    "Egg collapsed.",
    "Every object at this level is expanded.",
    "Kitchen selected.",
    "Nothing selected.",
  ]);
});
