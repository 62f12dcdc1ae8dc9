import { act, screen } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import { selectVariant } from "../../../../src/ui/core/state/language-and-variant.ts";
import { renderViewer, row } from "../../render-viewer.tsx";

async function onTheKettle() {
  const page = await renderViewer();
  await page.user.click(screen.getByRole("link", { name: "Skip to the objects" }));
  return { ...page, queries: page.viewer.scene.worker.queries };
}

test("a row opens while the worker is busy", async () => {
  const { user, queries } = await onTheKettle();
  await user.keyboard("{ArrowDown}");
  vi.spyOn(queries, "tree").mockReturnValue(new Promise(() => {}));
  await user.keyboard("{ArrowRight}");
  expect(row("Kettle")).toHaveAttribute("aria-expanded", "true");
  expect(row("Lid")).toBeInTheDocument();
});

test("what was fetched ahead doesn't outlive a change to the scene", async () => {
  const { user, viewer } = await onTheKettle();
  await user.keyboard("{ArrowDown}");
  await act(() => selectVariant(viewer.scene, { path: "/Kitchen/Kettle", set: "lid", variant: "off" }));
  await user.keyboard("{ArrowRight}");
  expect(row("Spout")).toBeInTheDocument();
  expect(screen.queryByRole("treeitem", { name: "Lid" })).toBeNull();
});

test("a fetch ahead that fails is made again for the key", async () => {
  const { user, viewer, queries } = await onTheKettle();
  vi.spyOn(queries, "tree").mockRejectedValueOnce(new Error("Busy."));
  await user.keyboard("{ArrowDown}{ArrowRight}");
  expect(row("Lid")).toBeInTheDocument();
  expect(viewer.scene.state.problems).toEqual([]);
});
