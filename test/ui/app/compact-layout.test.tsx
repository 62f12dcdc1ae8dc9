import { act, screen, within } from "@testing-library/react";
import { expect, test } from "vitest";
import { KITCHEN, renderViewer, row } from "../render-viewer.tsx";

const renderCompact = (text = KITCHEN) =>
  renderViewer(text, { canEdit: false, page: { layout: "compact", embedded: true } });
const button = (name) => screen.getByRole("button", { name });
const tools = () => within(screen.getByRole("toolbar", { name: "Scene tools" })).getAllByRole("button");

test("five tab stops lie between a visitor and the rest of the article", async () => {
  const { user, container } = await renderCompact();
  // The style sheet shows these only on a touch screen.
  container.querySelector(".row-actions").style.display = "none";
  for (const stop of [
    screen.getByRole("toolbar", { name: "3D view" }),
    button("Play"),
    screen.getByRole("slider", { name: "Timeline" }),
    screen.getAllByRole("treeitem")[0],
    button("Details"),
    document.body,
  ]) {
    await user.tab();
    expect(stop).toHaveFocus();
  }
});

test("a still scene has no timeline and no transcript", async () => {
  await renderCompact('def Cube "Box" {}');
  expect(screen.queryByRole("slider")).toBeNull();
  expect(tools().map((tool) => tool.textContent)).toEqual([
    "Details",
    "Search",
    "Explore",
    "Controls",
    "More",
  ]);
});

test("arrow keys go round the tools", async () => {
  const { user } = await renderCompact();
  button("Details").focus();
  await user.keyboard("{ArrowLeft}");
  expect(button("More")).toHaveFocus();
  await user.keyboard("{ArrowRight}{ArrowRight}");
  expect(button("Transcript")).toHaveFocus();
});

test.each([
  ["Transcript", "button", "Show the current cue"],
  ["Explore", "button", "Start the tour"],
  ["Controls", "button", "Next cue"],
  ["Controls", "toolbar", "Camera"],
  ["More", "combobox", "Language"],
  ["More", "button", "Keyboard help"],
])("%s takes the focus, offers the %s %s, and closes on Escape", async (tool, role, name) => {
  const { user } = await renderCompact();
  await user.click(button(tool));
  expect(screen.getByRole("heading", { name: tool, level: 3 })).toHaveFocus();
  expect(screen.getByRole(role, { name })).toBeVisible();
  await user.keyboard("{Escape}");
  expect(screen.getByRole("button", { name: tool, expanded: false })).toHaveFocus();
  expect(screen.queryByRole(role, { name })).toBeNull();
});

test("the details follow the tree while they are open", async () => {
  const { user } = await renderCompact();
  await user.click(button("Details"));
  await user.click(row("Kettle"));
  expect(
    await within(screen.getByRole("group", { name: "Details" })).findByText("Two litres."),
  ).toBeVisible();
});

test("Escape clears the search before it closes it", async () => {
  const { user } = await renderCompact();
  await user.click(button("Search"));
  await user.keyboard("egg");
  expect(screen.getByRole("searchbox")).toHaveValue("egg");
  await user.keyboard("{Escape}");
  expect(screen.getByRole("searchbox")).toHaveValue("");
  await user.keyboard("{Escape}");
  expect(button("Search")).toHaveFocus();
});

test("Escape in the settings leaves their drawer open", async () => {
  const { user } = await renderCompact();
  await user.click(button("More"));
  await user.click(button("Settings"));
  within(screen.getByRole("dialog")).getByRole("button", { name: "Close" }).focus();
  await user.keyboard("{Escape}");
  expect(button("More")).toHaveAttribute("aria-expanded", "true");
});

test("the scene's name takes the focus from a tool that the next scene lacks", async () => {
  const { user, open } = await renderCompact('def "Gone" (references = @gone.usda@) {}');
  await user.click(button("Problems"));
  expect(screen.getByRole("group", { name: "Problems (1)" })).toHaveTextContent("gone.usda");
  await open({ "scene.usda": KITCHEN });
  expect(screen.getByRole("heading", { name: "Kitchen", level: 2 })).toHaveFocus();
});

test("a panel that is asked for takes the focus, from another drawer and outside the drawer too", async () => {
  const { viewer } = await renderViewer(undefined, { page: { embedded: true, layout: "compact" } });
  for (const [id, name] of [
    ["details", "Details"],
    ["explore", "Explore"],
    ["objects", "Objects"],
  ]) {
    await act(async () => viewer.showPanel(id));
    expect(screen.getByRole("heading", { name })).toHaveFocus();
  }
  expect(screen.getByRole("heading", { name: "Explore" })).toBeInTheDocument();
});
