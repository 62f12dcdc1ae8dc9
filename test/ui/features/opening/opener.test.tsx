import { act, screen } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import { openerOf } from "../../../../src/ui/features/opening/loading/opener.ts";
import { KITCHEN, renderViewer, row } from "../../render-viewer.tsx";

test("says what the scene is, and nothing that happens later", async () => {
  const { heard } = await renderViewer();
  expect(heard()).toEqual(["Scene loaded. Kitchen. A small kitchen."]);
});

test("a stale link still opens, and says what it could not find", async () => {
  const variants = [{ path: "/Kitchen/Kettle", set: "lid", variant: "ajar" }];
  const { heard } = await renderViewer(KITCHEN, { start: { prim: "/Hall", variants } });
  expect(heard()).toEqual([
    "Scene loaded. Kitchen. A small kitchen. This scene has no object at /Hall. 1 problem is listed under Problems.",
  ]);
  expect(screen.getByText(/ajar/)).toHaveAttribute("lang", "en");
});

test("a failure names its cause and leaves the scene in place", async () => {
  const { open, heard, user, viewer } = await renderViewer();
  heard();
  await open({ "broken.usda": "def {" });
  expect(heard()).toEqual([
    expect.stringMatching(
      /^The scene could not be opened\. broken\.usda .*line 2.* The previous scene is still open\.$/,
    ),
  ]);
  expect(row("Kettle")).toBeVisible();
  expect(viewer.scene.worker.close).not.toHaveBeenCalled();
  await user.click(screen.getByRole("button", { name: "Dismiss" }));
  expect(screen.getByRole("heading", { level: 1 })).toHaveFocus();
  await expect.poll(() => screen.queryByRole("button", { name: "Dismiss" }), { timeout: 20_000 }).toBeNull();
});

test("a new scene closes the old one's worker and starts afresh", async () => {
  const { open, viewer, viewport } = await renderViewer(KITCHEN, {
    start: { prim: "/Kitchen/Egg", time: 90 },
  });
  const { worker } = viewer.scene;
  await open({ "garden.usda": 'def "Garden" {}' });
  expect(worker.close).toHaveBeenCalledOnce();
  expect(row("Garden")).toHaveAttribute("aria-selected", "false");
  expect(screen.queryByRole("list", { name: "Happening now" })).toBeNull();
  expect(viewport.show).toHaveBeenLastCalledWith({}, { time: 0, keepCamera: false, view: { kind: "free" } });
});

test("a slow load is announced now and then, and can be cancelled", async () => {
  const stalled = {
    open: vi.fn(async () => ({ status: "failed", problem: { message: "No." } })),
    close: vi.fn(),
  };
  const { viewer, wait, heard, user } = await renderViewer("", { startWorker: () => stalled });
  heard();
  stalled.close.mockClear();
  stalled.open.mockImplementation((_, onProgress) => {
    for (let loaded = 0; loaded <= 30; loaded++) onProgress({ loaded, total: 40 });
    return new Promise(() => {});
  });
  await act(async () => void openerOf(viewer).open({ url: "https://viewer.example/big%20city.usd?v=2" }));
  await wait(7000);
  await user.click(screen.getByRole("button", { name: "Cancel loading" }));
  await wait(60_000);
  expect(heard()).toEqual(["Opening big city.usd.", "Read 30 of 40 layers.", "Loading cancelled."]);
  expect(stalled.close).toHaveBeenCalledOnce();
});
