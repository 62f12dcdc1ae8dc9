import { act, screen, waitFor } from "@testing-library/react";
import { expect, onTestFinished, test, vi } from "vitest";
import { selectionOf } from "../../../../../src/ui/core/selection/selection.ts";
import { selectVariant } from "../../../../../src/ui/core/state/language-and-variant.ts";
import { editorOf } from "../../../../../src/ui/features/editing/state/editor.ts";
import { typingOf } from "../../../../../src/ui/features/editing/words/typing.ts";
import { generatedOverviewOf } from "../../../../../src/ui/features/opening/loading/introduction.ts";
import { openerOf } from "../../../../../src/ui/features/opening/loading/opener.ts";
import { WorkerStopped } from "../../../../../src/worker/client.ts";
import { KITCHEN, renderViewer, row, startHost } from "../../../render-viewer.tsx";
import { fakeBrowser } from "../../editing/drafts/fake-browser.ts";
import { relabel } from "../../editing/drafts/relabel.ts";
import { button, editViewer, field, ROOM } from "../../editing/edit-viewer.tsx";

const STOPPED =
  "The scene reader has stopped. Your place and your edits are kept. Choose Reopen the scene to carry on.";
const REOPENED = "The scene is open again, as you left it.";

/** Hosts that refuse every query once they have been stopped, as a worker's client does. */
function frailWorkers() {
  const started = [];
  function startWorker(onHealth) {
    const host = startHost();
    host.stop = () => {
      for (const name of Object.keys(host.queries))
        host.queries[name] = () => Promise.reject(new WorkerStopped());
    };
    started.push({ host, onHealth });
    return host;
  }
  const become = (health) =>
    act(async () => {
      const { host, onHealth } = started.at(-1);
      onHealth(health);
      if (health === "crashed") host.stop();
    });
  return { startWorker, become };
}

async function reopen({ user, viewer }) {
  const revision = viewer.scene.state.stageRevision;
  await user.click(button("Reopen the scene"));
  await waitFor(() => expect(viewer.scene.state.stageRevision).toBe(revision + 1));
}

test("reopening after a crash restores the variant, selection, time, edits and undo", async () => {
  const { startWorker, become } = frailWorkers();
  const page = await renderViewer(KITCHEN, { startWorker, start: { prim: "/Kitchen/Kettle", time: 30 } });
  const { viewer, heard } = page;
  await act(() => selectVariant(viewer.scene, { path: "/Kitchen/Kettle", set: "lid", variant: "off" }));
  await relabel(page, "/Kitchen/Kettle", "Old kettle");
  heard();
  await become("crashed");
  expect(heard()).toEqual([STOPPED]);
  await act(() => selectionOf(viewer.scene).move({ to: "/Kitchen/Egg", change: "expand" }));
  expect(heard()).toEqual([STOPPED]);

  await reopen(page);
  expect(heard()).toEqual([REOPENED]);
  expect(row("Old kettle")).toHaveAttribute("aria-selected", "true");
  expect(row("Old kettle")).toHaveAccessibleDescription("An open kettle.");
  expect({ ...viewer.state, ...viewer.scene.state }).toMatchObject({ playback: { time: 30 }, problems: [] });
  expect(screen.queryByRole("button", { name: "Reopen the scene" })).toBeNull();
  await act(() => editorOf(viewer.scene).undo());
  expect(row("Kettle")).toBeVisible();
});

test("text that a crashed worker never took stays in its field, and applies after reopening", async () => {
  const { startWorker, become } = frailWorkers();
  const page = await editViewer("/Room/Ball", { startWorker });
  await become("crashed");
  await page.user.keyboard("Globe{Enter}");
  await reopen(page);
  expect(field("Label")).toHaveValue("Globe");
  await page.user.type(field("Label"), "{Enter}");
  await waitFor(() => expect(page.written()).toEqual({ "/Room/Ball.accessibility:default:label": "Globe" }));
});

test("a silent worker is announced until it answers or is stopped", async () => {
  const { startWorker, become } = frailWorkers();
  const { heard, wait, user } = await renderViewer(KITCHEN, { startWorker });
  const silent = expect.stringMatching(/^Still working on this scene\..* Stop the reader/);
  heard();
  await become("silent");
  await wait(30_000);
  await become("answering");
  expect(heard()).toEqual([silent, silent, "The scene reader is answering again."]);
  await become("silent");
  await user.click(button("Stop the reader"));
  await wait(60_000);
  expect(heard()).toEqual([silent, STOPPED]);
});

test("a crash during a load keeps the open scene, and offers to try again", async () => {
  const { startWorker, become } = frailWorkers();
  const { viewer, heard } = await renderViewer(KITCHEN, { startWorker });
  heard();
  const endless = { size: 1, arrayBuffer: () => new Promise(() => {}) };
  await act(async () => void openerOf(viewer).open({ files: new Map([["b.usda", endless]]) }));
  await become("crashed");
  expect(heard()).toEqual([expect.stringMatching(/reader stopped.* The previous scene is still open\.$/)]);
  expect(button("Try again")).toBeVisible();
  expect(row("Kettle")).toBeVisible();
});

test("a second file wins over one that is still loading, even if that arrives later", async () => {
  const { viewer, open, heard } = await renderViewer(null);
  let arrive = null;
  const bytes = new Promise((resolve) => {
    arrive = resolve;
  });
  const first = openerOf(viewer).open({
    files: new Map([["a.usda", { size: 1, arrayBuffer: () => bytes }]]),
  });
  await open({ "scene.usda": KITCHEN });
  arrive(new TextEncoder().encode('#usda 1.0\ndef "Late" {}').buffer);
  await act(() => first);
  expect(heard()).toEqual(["Scene loaded. Kitchen. A small kitchen."]);
  expect(row("Kettle")).toBeVisible();
});

test("an embedded load that goes on can be stopped, and tried again", async () => {
  const startWorker = () => ({ open: () => new Promise(() => {}), close() {} });
  const { viewer, heard, wait, user } = await renderViewer(null, { startWorker, page: { embedded: true } });
  await act(async () => void openerOf(viewer).open({ url: "https://viewer.example/a.usda" }));
  await wait(16_000);
  expect(heard().at(-1)).toMatch(/^Still loading\. This is taking a long time\./);
  await user.click(button("Cancel loading"));
  await user.click(button("Try again"));
  expect(openerOf(viewer).isOpening()).toBe(true);
});

test("with full storage, typed text outlasts another scene, and leaving the page asks first", async () => {
  const browser = fakeBrowser();
  browser.error = new DOMException("Full", "QuotaExceededError");
  const page = await editViewer("/Room/Ball", { draftStorage: browser.draftStorage });
  await act(() => typingOf(page.viewer.scene).resumed());
  await page.user.keyboard("Glo");
  await page.hears("This browser won’t store text while you type it.");
  expect(browser.warnings).toBe(1);
  await page.open({ "other.usda": KITCHEN });
  await page.open({ "scene.usda": ROOM });
  await waitFor(() => expect(field("Label")).toHaveValue("Glo"));
});

test("a command that fails the same way twice is never silent", async () => {
  const { viewer, heard } = await renderViewer();
  viewer.scene.worker.queries.tree = () => Promise.reject(new Error("Out of memory."));
  heard();
  for (const _ of [1, 2])
    await act(() => selectionOf(viewer.scene).move({ to: "/Kitchen/Egg", change: "expand" }));
  expect(heard()).toEqual([
    "1 problem is listed under Problems.",
    "Something went wrong. Reload the page and try again.",
  ]);
});

test("an error in rendering is said, and the page comes back as it was", async () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const { viewer, heard, user } = await renderViewer(KITCHEN, { start: { prim: "/Kitchen/Egg" } });
  const { overview } = viewer.scene.state;
  const show = (label) => act(async () => generatedOverviewOf(viewer.scene).store.setState({ words: label }));
  await act(async () =>
    viewer.scene.store.setState({
      overview: { ...overview, words: { ...overview.words, description: null } },
    }),
  );
  heard();
  await show({ text: null });
  expect(heard()[0]).toMatch(/^Part of the viewer could not be shown\./);
  expect(button("Open file")).toBeVisible();
  await show(null);
  await user.click(button("Show it again"));
  expect(row("Egg")).toHaveAttribute("aria-selected", "true");
  expect(screen.getByRole("heading", { level: 1 })).toHaveFocus();
});
