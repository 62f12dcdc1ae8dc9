import { screen, within } from "@testing-library/react";
import { expect, test } from "vitest";
import { KITCHEN, renderViewer, row } from "../../render-viewer.tsx";

test.each([
  ["{ArrowLeft}", "orbit", [15, 0]],
  ["{Shift>}{ArrowUp}{/Shift}", "pan", [0, 0.1]],
  ["{Shift>}+{/Shift}", "zoom", [1.25]],
  ["f", "frame", ["/Kitchen/Egg", undefined]],
  ["{Home}", "resetCamera", []],
])("%s in the view calls %s", async (keys, method, values) => {
  const { user, viewport } = await renderViewer(KITCHEN, { start: { prim: "/Kitchen/Egg" } });
  await user.click(screen.getByRole("toolbar", { name: "3D view" }));
  await user.keyboard(keys);
  expect(viewport[method].mock.calls).toEqual([values]);
});

test("the camera's buttons are one tab stop", async () => {
  const { user, viewport } = await renderViewer();
  await user.click(screen.getByRole("toolbar", { name: "3D view" }));
  await user.keyboard("{Tab}{ArrowLeft}{Enter}{Tab}");
  expect(viewport.pan.mock.calls).toEqual([[0, -0.1]]);
  expect(screen.getByRole("button", { name: "High-contrast picture" })).toHaveFocus();
});

test("says when there is nothing to frame", async () => {
  const { user, viewport, heard } = await renderViewer();
  viewport.frame.mockReturnValue(false);
  await user.click(screen.getByRole("button", { name: "Frame the selection" }));
  expect(heard().at(-1)).toBe("There is nothing drawn here to frame.");
});

test("without WebGL, only the picture is missing", async () => {
  const createViewport = () => {
    throw Object.assign(new Error("No WebGL."), { name: "NoWebGlError" });
  };
  const { user } = await renderViewer(KITCHEN, { loadViewport: async () => ({ createViewport }) });
  expect(screen.getByText(/The picture could not be drawn/)).toBeVisible();
  const panel = within(screen.getByRole("region", { name: "Picture" }));
  for (const role of ["toolbar", "button", "combobox"]) expect(panel.queryByRole(role)).toBeNull();
  await user.click(row("Kettle"));
  expect(screen.getByRole("heading", { level: 3 })).toHaveTextContent("Kettle");
});
