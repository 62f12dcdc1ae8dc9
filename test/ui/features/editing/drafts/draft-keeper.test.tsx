import { Blob as NodeBlob } from "node:buffer";
import { readFileSync } from "node:fs";
import { act, cleanup, screen, waitFor, within } from "@testing-library/react";
import { afterEach, expect, test, vi } from "vitest";
import { browserDraftStorage } from "../../../../../src/ui/core/storage/draft-storage.ts";
import { draftKeeperOf } from "../../../../../src/ui/features/editing/drafts/draft-keeper.ts";
import { openerOf } from "../../../../../src/ui/features/opening/loading/opener.ts";
import { KITCHEN, renderViewer, row } from "../../../render-viewer.tsx";
import { fakeBrowser } from "./fake-browser.ts";
import { relabel } from "./relabel.ts";

const RESTORED = "Your edits to 1 object were restored. You can discard them at the top of the page.";
const notice = (name) => screen.findByRole("region", { name });
const button = (name) => screen.getByRole("button", { name });
const records = ({ texts }) => [...texts.values()].map((text) => JSON.parse(text));
const labels = (browser) =>
  records(browser).map(({ draft }) => draft.prims.map(({ attributes }) => attributes[0].default));
const openTab = ({ draftStorage }, text = KITCHEN) => renderViewer(text, { draftStorage });

async function press({ user }, name) {
  button(name).focus();
  await user.keyboard("{Enter}");
}

/** A browser in which the cup was labelled, and the tab then closed. */
async function afterEditing() {
  const browser = fakeBrowser();
  const page = await openTab(browser);
  await relabel(page, "/Kitchen/Egg_cup", "Blue cup");
  await waitFor(() => expect(records(browser)[0].fingerprint).toHaveProperty([""]));
  page.viewer.dispose();
  cleanup();
  return browser;
}

afterEach(() => {
  localStorage.clear();
  vi.unstubAllGlobals();
});

test("a scene whose own label was edited is introduced again by it", async () => {
  const browser = fakeBrowser();
  const first = await openTab(browser);
  await relabel(first, "/Kitchen", "Galley");
  await waitFor(() => expect(records(browser)[0].fingerprint).toHaveProperty([""]));
  first.viewer.dispose();
  cleanup();
  const page = await openTab(browser);
  await notice("Your edits");
  expect(page.heard()).toContain(RESTORED.replace("restored.", "restored. Galley. A small kitchen."));
});

test("edits come back with their scene, and discarding them can be undone", async () => {
  const browser = await afterEditing();
  const page = await openTab(browser);
  await notice("Your edits");
  expect(row(/^Blue cup/)).toBeVisible();
  expect(page.heard()).toContain(RESTORED);

  await press(page, "Discard all edits");
  await waitFor(() => expect(page.heard()).toContain("All edits were discarded. You can undo this."));
  expect(browser.texts.size).toBe(0);
  expect(row(/^Egg cup/)).toBeVisible();
  expect(document.body).not.toHaveFocus();

  await press(page, "Bring the edits back");
  await waitFor(() => expect(labels(browser)).toEqual([["Blue cup"]]));
  expect(document.body).not.toHaveFocus();
});

test("edits of a local file come back when it is opened by its address", async () => {
  const browser = await afterEditing();
  vi.stubGlobal("fetch", async () => new Response(`#usda 1.0\n${KITCHEN}`));
  const page = await openTab(browser, 'def "Other" {}');
  await act(() => openerOf(page.viewer).open({ url: "https://viewer.example/scene/scene.usda?v=2" }));
  await notice("Your edits");
  expect(row(/^Blue cup/)).toBeVisible();
});

test("a changed file of the same name is offered the edits, and takes them only when asked", async () => {
  const browser = await afterEditing();
  const exported = `${KITCHEN}\n# Exported again.`;
  const page = await openTab(browser, exported);
  expect(await notice("Other stored edits")).toHaveTextContent(/a file named scene\.usda.*not been applied/);
  expect(page.heard().join()).toMatch(/may be a new export of it, or another scene/);
  expect(row(/^Egg cup/)).toBeVisible();

  await press(page, "Switch to those edits");
  await notice("Your edits");
  cleanup();
  const again = await openTab(browser, exported);
  await notice("Your edits");
  expect(again.heard().join()).not.toMatch(/new export/);

  // The first file keeps its own.
  await act(draftKeeperOf(again.viewer.scene).discard);
  expect(labels(browser)).toEqual([["Blue cup"]]);
});

test("the same root file over different layers is another scene", async () => {
  const browser = fakeBrowser();
  const page = await openTab(browser);
  const root = "(subLayers = [@geo.usda@])";
  await page.open({ "shot.usda": root, "geo.usda": 'def "Thing" {}' });
  await relabel(page, "/Thing", "Lamp");
  await waitFor(() => expect(records(browser)[0].fingerprint).toHaveProperty(["geo.usda"]));
  await page.open({ "shot.usda": root, "geo.usda": 'def Cube "Thing" {}' });
  await notice("Other stored edits");
  expect(row(/^Thing/)).toBeVisible();
});

test("a namesake’s edits are stored apart, and deleting an offer can be undone", async () => {
  const browser = await afterEditing();
  const page = await openTab(browser, 'def "Garden" {}');
  await notice("Other stored edits");
  await relabel(page, "/Garden", "Rose garden");
  expect(labels(browser)).toEqual([["Blue cup"], ["Rose garden"]]);
  await press(page, "Delete those edits");
  expect(labels(browser)).toEqual([["Rose garden"]]);
  await press(page, "Put them back");
  expect(labels(browser)).toEqual([["Rose garden"], ["Blue cup"]]);
});

test.each([true, false])("two tabs keep both their edits (storage events arrive: %s)", async (hasEvents) => {
  const browser = await afterEditing();
  const first = await openTab(browser);
  const second = await openTab(browser);
  await waitFor(() => expect(screen.getAllByRole("region", { name: "Your edits" })).toHaveLength(2));
  await relabel(first, "/Kitchen/Egg_cup", "Red cup");
  if (hasEvents) act(browser.deliver);
  await relabel(second, "/Kitchen/Egg_cup", "Green cup");
  expect(labels(browser)).toEqual([["Red cup"], ["Green cup"]]);
  expect(second.heard().join()).toMatch(/Another tab has changed this scene’s stored edits/);
  expect(within(second.container).getByRole("region", { name: "Other stored edits" })).toBeVisible();
});

test("discarding in one tab doesn’t wipe what another is showing", async () => {
  const browser = await afterEditing();
  const first = await openTab(browser);
  await openTab(browser);
  await waitFor(() => expect(screen.getAllByRole("region", { name: "Your edits" })).toHaveLength(2));
  await act(draftKeeperOf(first.viewer.scene).discard);
  act(browser.deliver);
  expect(labels(browser)).toEqual([["Blue cup"]]);
});

test.each([
  ['{"version":1,"dra', /are damaged/],
  ['{"version":1,"fingerprint":{},"editedAt":0,"isSaved":false,"draft":{"prims":3}}', /are damaged/],
  ['{"version":2}', /a later version/],
])("the record %s is reported and left as it is", async (text, said) => {
  const browser = fakeBrowser({ "scene.usda/old": text });
  const page = await openTab(browser);
  expect(await notice("Stored edits that can’t be opened")).toHaveTextContent(said);
  await relabel(page, "/Kitchen/Egg_cup", "Blue cup");
  expect(browser.texts.size).toBe(2);
  await act(draftKeeperOf(page.viewer.scene).discard);
  expect(Object.fromEntries(browser.texts)).toEqual({ "scene.usda/old": text });
  expect(page.heard().filter((words) => said.test(words))).toHaveLength(1);
});

test("a draft that is damaged inside is refused with its cause, and left as it is", async () => {
  const browser = await afterEditing();
  const [[key, text]] = browser.texts;
  const damaged = text.replace('"Blue cup"', "7");
  browser.texts.set(key, damaged);
  const page = await openTab(browser);
  await notice("Other stored edits");
  expect(page.heard().join()).toMatch(/a value of \/Kitchen\/Egg_cup.* is not valid/);
  await relabel(page, "/Kitchen/Egg_cup", "Red cup");
  expect(browser.texts.get(key)).toBe(damaged);
});

test.each([
  ["QuotaExceededError", /storage is full/],
  ["SecurityError", /is not storing your edits/],
])("a %s is told once, and guards the page until storing works again", async (name, said) => {
  const browser = fakeBrowser();
  browser.error = new DOMException("No.", name);
  const page = await openTab(browser);
  await relabel(page, "/Kitchen/Egg_cup", "Blue cup");
  await relabel(page, "/Kitchen/Egg_cup", "Red cup");
  expect(await notice("Your edits are not being stored")).toHaveTextContent(said);
  expect(page.heard().filter((words) => said.test(words))).toHaveLength(1);

  // They outlast a visit to another scene.
  await page.open({ "other.usda": 'def "Other" {}' });
  expect(browser.warnings).toBe(1);
  await page.open({ "scene.usda": KITCHEN });
  await notice("Your edits");
  await notice("Your edits are not being stored");

  browser.error = null;
  await relabel(page, "/Kitchen/Egg_cup", "Green cup");
  expect(page.heard()).toContain("Your edits are being stored again.");
  expect(labels(browser)).toEqual([["Green cup"]]);
  expect(browser.warnings).toBe(0);
});

// Users have such records. Never change these two files: add others for a later version.
test("a record of version 1 opens from localStorage", async () => {
  const fixture = (name) =>
    readFileSync(`test/ui/features/editing/drafts/${name}`, "utf8").replaceAll("\r\n", "\n");
  localStorage.setItem("stagevoice:draft:hall.usda/1-2", fixture("version-1.json"));
  const { viewer } = await renderViewer(KITCHEN, { draftStorage: browserDraftStorage(window) });
  await act(() =>
    openerOf(viewer).open({ files: new Map([["hall.usda", new NodeBlob([fixture("version-1.usda")])]]) }),
  );
  expect(await notice("Your edits")).toHaveTextContent("Your edits to 2 objects were restored.");
  const { overview } = viewer.scene.state;
  expect(overview.cues).toMatchObject([{ start: 2, end: 5, text: "It strikes two.", priority: "high" }]);
  expect(await viewer.scene.queries.details("/Hall/Clock", 0)).toMatchObject({
    label: { text: "Grandfather clock" },
    description: null,
    tags: [{ taxonomy: "kind", tags: ["furniture"] }],
  });
});

test("the browser asks before leaving only while it is told to", () => {
  const leaves = () => window.dispatchEvent(new Event("beforeunload", { cancelable: true }));
  const stop = browserDraftStorage(window).warnBeforeLeaving();
  expect(leaves()).toBe(false);
  stop();
  expect(leaves()).toBe(true);
});
