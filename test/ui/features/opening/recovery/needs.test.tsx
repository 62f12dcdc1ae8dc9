import { act, screen, waitFor } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import { openerOf } from "../../../../../src/ui/features/opening/loading/opener.ts";
import { droppedFiles } from "../../../../../src/ui/features/opening/loading/picked-files.ts";
import { withFolder } from "../../../../../src/ui/features/opening/recovery/with-folder.ts";
import { crowd, pickedLayers } from "../../../../worker/picked-layers.ts";
import { KITCHEN, renderViewer, row } from "../../../render-viewer.tsx";
import { button } from "../../editing/edit-viewer.tsx";

const using = (...assets) =>
  `def "Hall" {
    string accessibility:default:description = "A hall."
    ${assets.map((asset, i) => `def "Part_${i}" (references = @${asset}@) {}`).join("\n")}
  }`;

test("a lone file names its missing neighbours, and those that the picture finds later", async () => {
  const { heard, raise } = await renderViewer(using("parts/a.usda"));
  expect(heard()).toEqual([
    "The scene is incomplete. This scene needs a file that was not opened with it: a.usda. Choose the scene’s folder to load what is missing. Nothing that can be shown has loaded. Hall. A hall. 1 problem is listed under Problems.",
  ]);
  await raise("onDiagnostic", {
    code: "texture-missing",
    severity: "warning",
    message: "",
    asset: "oak.png",
  });
  expect(heard().at(-1)).toMatch(
    /^This scene needs 2 files that were not opened with it: a\.usda and oak\.png\./,
  );
  expect(button("Choose the scene’s folder")).toHaveAccessibleDescription(/oak\.png/);
});

test("thousands of missing files make one short sentence and one page of problems", async () => {
  const { heard, container } = await renderViewer(
    using(...Array.from({ length: 2000 }, (_, i) => `${i}.usda`)),
  );
  expect(heard()[0]).toMatch(
    /^The scene is incomplete\. This scene needs 2,000 files [^:]*: (\d+\.usda, ){5}and 1,995 others\./,
  );
  expect(container.querySelectorAll(".severity")).toHaveLength(50);
});

test.each([
  [{ "hall/old/a.usda": "", "hall/a.usda": "", "hall/b.usda": "" }, "hall/a.usda", "hall/b.usda"],
  [{ "parts/a.usda": "# Another file." }, "a.usda", "parts/a.usda"],
])("the root stays the same file in %o", (folder, root, neighbour) => {
  const source = withFolder({ files: pickedLayers({ "a.usda": "" }), root: "a.usda" }, pickedLayers(folder));
  expect(source.root).toBe(root);
  expect(source.files.has(neighbour)).toBe(true);
});

test("a file over the size limit is not read until the user has raised it, for that scene only", async () => {
  const { viewer, heard, user, open } = await renderViewer(null, { lang: "fr" });
  const files = pickedLayers({ "big.usda": KITCHEN });
  const read = vi.spyOn(files.get("big.usda"), "arrayBuffer");
  await act(() => openerOf(viewer).open({ files }, {}, { limits: { fileSize: 500 } }));
  expect(heard()).toEqual([expect.stringContaining("big.usda dépasse la taille limite de 500 octets.")]);
  expect(read).not.toHaveBeenCalled();
  await user.click(button(/^Relever la limite à 2\s000 octets/));
  await waitFor(() => expect(row("Bouilloire")).toBeVisible());
  await open({ "next.usda": KITCHEN });
  expect(viewer.scene.state.opened.grants).toEqual({});
});

test("a limit that leaves out one layer is offered beside the scene", async () => {
  const { viewer, heard, user } = await renderViewer(null);
  const files = pickedLayers({
    "a.usda": using("b.usda"),
    "b.usda": `(defaultPrim = "Crowd")\n${crowd(30)}`,
  });
  await act(() => openerOf(viewer).open({ files, root: "a.usda" }, {}, { limits: { fileSize: 300 } }));
  expect(heard().at(-1)).toMatch(
    /^The scene is incomplete\. b\.usda is larger than the limit of 300 bytes\. Raise the limit only if/,
  );
  await user.click(button("Raise the limit to 1,200 bytes and open again"));
  await waitFor(() => expect(row("Part 0")).toHaveAttribute("aria-expanded"));
  expect(viewer.scene.state.problems).toEqual([]);
});

test.each([
  [{ entries: 1000, depth: 8 }, 1],
  [{ entries: 50, depth: 1000 }, 3],
])("a dropped folder that never ends is refused at %o", async (most, width) => {
  const folder = {
    isDirectory: true,
    createReader() {
      const batches = [Array(width).fill(folder), []];
      return { readEntries: (give) => give(batches.shift()) };
    },
  };
  const { viewer, heard } = await renderViewer();
  const files = droppedFiles({ items: [{ webkitGetAsEntry: () => folder }] }, most);
  await act(() => openerOf(viewer).open(files.then((found) => ({ files: found }))));
  expect(heard().at(-1)).toMatch(/This folder holds more than .* The previous scene is still open\.$/);
});

test("markup, overrides, endless labels and __proto__ are only text", async () => {
  const { heard, container, user } = await renderViewer(`def "__proto__" {
    string accessibility:default:label = "<b>\u202egnp.exe</b>${"a".repeat(100_000)}"
    string accessibility:default:description = "${"b".repeat(100_000)}"
    def "constructor" { string accessibility:__proto__:description = "A detail." }
  }`);
  const label = `<b>gnp.exe</b>${"a".repeat(285)}…`;
  expect(heard()).toEqual([`Scene loaded. ${label} ${"b".repeat(10_000)}…`]);
  expect(screen.getByRole("heading", { level: 1 }).textContent).toBe(label);
  expect(container.querySelector("b")).toBeNull();
  await user.click(row("Constructor"));
  expect(await screen.findByText("A detail.")).toBeVisible();
});
