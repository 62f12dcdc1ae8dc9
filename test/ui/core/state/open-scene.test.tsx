import { act } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import { relabel } from "../../features/editing/drafts/relabel.ts";
import { KITCHEN, renderViewer, row } from "../../render-viewer.tsx";

test("an edit is one call, which brings the tree and the details with it", async () => {
  const page = await renderViewer(KITCHEN, { start: { prim: "/Kitchen/Kettle" } });
  const { queries } = page.viewer.scene.worker;
  const spies = ["change", "details", "views"].map((name) => vi.spyOn(queries, name));
  await relabel(page, "/Kitchen/Kettle", "Old kettle");
  expect(row("Old kettle")).toBeVisible();
  expect(page.viewer.scene.state.details.label.text).toBe("Old kettle");
  // The host calls the last two itself, once, to answer the change.
  expect(spies.map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1]);
});

test("a scene that has been replaced gets no more answers, timers or notifications", async () => {
  const { viewer, open, wait } = await renderViewer();
  const { scene } = viewer;
  const late = vi.fn();
  let answer = () => {};
  scene.worker.queries.sceneName = () =>
    new Promise((resolve) => {
      answer = resolve;
    });
  scene.queries.sceneName().then(late);
  scene.after(100, late);
  scene.watch(() => [viewer.state.preferences], late);
  await open({ "other.usda": 'def "Other" {}' });
  await act(async () => {
    answer("scene.usda");
    viewer.setPreferences({ muted: true });
  });
  await wait(200);
  expect(late).not.toHaveBeenCalled();
  expect(viewer.scene.state).toMatchObject({ selected: null, wordsRevision: 0 });
});
