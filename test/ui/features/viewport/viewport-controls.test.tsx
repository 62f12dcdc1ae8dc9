import { act, screen, within } from "@testing-library/react";
import { expect, test } from "vitest";
import { selectVariant, setLanguage } from "../../../../src/ui/core/state/language-and-variant.ts";
import { KITCHEN, renderViewer } from "../../render-viewer.tsx";
import { STUDIO } from "../../studio-scene.ts";

const chooser = () => screen.getByRole("combobox", { name: /^(View|Vue)$/ });
const button = (name) => screen.getByRole("button", { name });
const options = () => [...chooser().options].map(({ text }) => text);

async function show(scene = STUDIO, prim = undefined) {
  const page = await renderViewer(scene, { start: { prim } });
  page.heard();
  return page;
}

test("a scene with no choices offers none", async () => {
  await show(KITCHEN);
  expect(screen.queryByRole("combobox", { name: "View" })).toBeNull();
  expect(screen.queryByRole("button", { name: /lights|Mute/ })).toBeNull();
});

test("a scene opens in its author's view, and the next scene doesn't keep it", async () => {
  const { viewport, open } = await show();
  expect(options()).toEqual(["Free view", "Author’s view", "Front", "Plan"]);
  expect(chooser()).toHaveDisplayValue("Author’s view");
  expect(viewport.show.mock.calls.map(([, { view }]) => view)).toEqual([{ kind: "author" }]);
  expect(viewport.setView).not.toHaveBeenCalled();
  await open({ "next.usda": `def Camera "Top" {}` });
  expect(chooser()).toHaveDisplayValue("Free view");
});

test("cameras follow the language, and namesakes are told apart", async () => {
  const { viewer } = await show(`${STUDIO}\ndef "Rig" { def Camera "Plan" {} }`);
  await act(() => setLanguage(viewer, "fr"));
  expect(options().slice(2)).toEqual(["Devant", "Plan (/Plan)", "Plan (/Rig/Plan)"]);
});

test("says which camera is looked through, and when it is left", async () => {
  const { user, viewport, heard, raise } = await show();
  await user.selectOptions(chooser(), "Front");
  expect(viewport.setView).toHaveBeenLastCalledWith({ kind: "camera", path: "/Front" });
  await raise("onViewLeft");
  expect(heard()).toEqual([
    "Looking through Front. The crate, head on.",
    "You have left the scene’s camera for the free view.",
  ]);
  expect(chooser()).toHaveDisplayValue("Free view");
});

test("a camera's details can look through it", async () => {
  const { user } = await show(STUDIO, "/Plan");
  await user.click(button("Look through"));
  expect(chooser()).toHaveDisplayValue("Plan");
});

test("a variant that removes the camera frees the view", async () => {
  const { user, viewer, viewport } =
    await show(`def "Rig" (variantSets = "kit"; variants = { string kit = "full" }) {
    def Camera "Main" {}
    variantSet "kit" = { "full" { def Camera "Spare" {} } "light" {} }
  }`);
  await user.selectOptions(chooser(), "Spare");
  await act(() => selectVariant(viewer.scene, { path: "/Rig", set: "kit", variant: "light" }));
  expect(options()).toEqual(["Free view", "Main"]);
  expect(viewport.show.mock.lastCall[1]).toMatchObject({ view: { kind: "free" }, keepCamera: true });
});

test("the scene's lights can be swapped for the default ones", async () => {
  const { user, viewport, heard } = await show();
  await user.click(screen.getByRole("button", { name: "Scene’s own lights", pressed: true }));
  expect(viewport.setLighting).toHaveBeenLastCalledWith("studio");
  expect(heard()).toEqual(["The picture uses the default lighting."]);
});

test("without products, the current view is saved at once", async () => {
  const { user, viewport, saveFile, heard } = await show(KITCHEN);
  viewport.renderImage.mockResolvedValue("pixels");
  await user.click(button("Save image"));
  expect(viewport.renderImage.mock.calls).toEqual([[null]]);
  expect(saveFile.mock.calls).toEqual([["pixels", "Kitchen.png"]]);
  expect(heard()).toEqual(["The image has been saved as Kitchen.png."]);
});

test("with products, a dialog asks which, and which var", async () => {
  Object.assign(HTMLDialogElement.prototype, {
    showModal() {
      this.open = true;
    },
    close() {},
  });
  const { user, viewport, heard } = await show();
  await user.click(button("Save image"));
  const dialog = within(screen.getByRole("dialog", { name: "Save image" }));
  expect(dialog.getByRole("radio", { name: "out/beauty.exr, 640 by 480 pixels" })).toBeChecked();
  expect(dialog.getByText("This product has 1 var that this viewer can’t render.")).toBeVisible();
  await user.click(dialog.getByRole("radio", { name: /^Depth/ }));
  await user.click(button("Save"));
  expect(viewport.renderImage.mock.calls).toEqual([[{ product: "/Render/Beauty", var: "/Render/Depth" }]]);
  expect(heard()).toEqual(["The image has been saved as beauty-Depth.png."]);
});

test("says why an image was not saved", async () => {
  const { user, viewport, saveFile, heard } = await show(KITCHEN);
  viewport.renderImage.mockRejectedValue(new Error("It is too large."));
  await user.click(button("Save image"));
  expect(heard()).toEqual(["The image could not be saved. It is too large."]);
  expect(saveFile).not.toHaveBeenCalled();
});

test("says when the picture is lost, and when it is back", async () => {
  const { raise, heard } = await show(KITCHEN);
  await raise("onContextLost");
  expect(screen.getByText(/interrupted the picture/)).toBeVisible();
  await raise("onContextRestored");
  expect(heard()).toEqual([
    "The browser has interrupted the picture. Everything else still works.",
    "The picture is back.",
  ]);
});
