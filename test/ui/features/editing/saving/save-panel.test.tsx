import { act, screen, waitFor } from "@testing-library/react";
import { expect, test } from "vitest";
import { typingOf } from "../../../../../src/ui/features/editing/words/typing.ts";
import { KITCHEN, renderViewer } from "../../../render-viewer.tsx";
import { fakeBrowser } from "../drafts/fake-browser.ts";
import { relabel } from "../drafts/relabel.ts";

async function openSaving(text = KITCHEN, browser = fakeBrowser()) {
  const page = await renderViewer(text, { draftStorage: browser.draftStorage });
  await page.user.click(screen.getByRole("button", { name: "Edit" }));
  await page.user.click(await screen.findByRole("tab", { name: "Save" }));
  expect(screen.getByText("There are no edits yet.")).toBeVisible();
  await relabel(page, "/Kitchen", "Galley");
  async function save(name) {
    screen.getByRole("button", { name }).focus();
    await page.user.keyboard("{Enter}");
  }
  return { ...page, save };
}

const textOf = (blob) =>
  new Promise((resolve) => {
    const reader = Object.assign(new FileReader(), { onload: () => resolve(reader.result) });
    reader.readAsText(blob);
  });

test("a layer is saved, with word of the original that it needs", async () => {
  const page = await openSaving();
  expect(screen.getByText(/edits to 1 object that are not saved/)).toBeVisible();
  await page.save(/as a layer/);
  await screen.findByText("All your edits are saved to a file.");
  const [[blob, name]] = page.saveFile.mock.calls;
  expect(await textOf(blob)).toContain('"Galley"');
  expect(page.heard().at(-1)).toBe(`Saved as ${name}.`);
  expect(screen.getByRole("button", { name: /^Save as a layer/ })).toHaveAccessibleDescription(
    "A layer holds only your edits. Keep it in the same folder as scene.usda, and open them together.",
  );
  await relabel(page, "/Kitchen", "Scullery");
  expect(screen.getByText(/that are not saved/)).toBeVisible();
});

test("a save waits for text that has not reached the draft yet", async () => {
  const page = await openSaving();
  const field = { path: "/Kitchen", lang: null, part: "label", name: "default" };
  act(() => typingOf(page.viewer.scene).type(field, "Scullery"));
  await page.save(/as a layer/);
  await screen.findByText("All your edits are saved to a file.");
  expect(await textOf(page.saveFile.mock.calls[0][0])).toContain('"Scullery"');
});

test("a package lists what it could not hold", async () => {
  const page = await openSaving('def "Kitchen" {\n asset paper = @tiles.png@\n}');
  await page.save(/as a package/);
  expect(await screen.findByRole("list", { name: "Problems with the saved file" })).toHaveTextContent(
    "tiles.png",
  );
  expect(page.heard().at(-1)).toMatch(/^Saved as .*\.usdz\. The file has 1 problem/);
});

test("a slow save says so, and a failed one leaves the edits unsaved", async () => {
  const page = await openSaving();
  let fail = () => {};
  page.viewer.scene.worker.queries.savePackage = () =>
    new Promise((_, reject) => {
      fail = reject;
    });
  await page.save(/as a package/);
  await page.wait(500);
  expect(page.heard()).toContain("Preparing the file…");
  fail(new Error("Out of memory."));
  await waitFor(() => expect(page.heard().join()).toMatch(/could not be saved.*Out of memory/));
  expect(screen.getByText(/that are not saved/)).toBeVisible();
  expect(screen.getByRole("button", { name: /as a package/ })).toHaveFocus();
  expect(page.saveFile).not.toHaveBeenCalled();
});

test("edits that can’t be stored no longer guard the page once they are saved", async () => {
  const browser = Object.assign(fakeBrowser(), { error: new Error("Refused") });
  const page = await openSaving(KITCHEN, browser);
  expect(browser.warnings).toBe(1);
  await page.save(/as a layer/);
  await waitFor(() => expect(browser.warnings).toBe(0));
});
