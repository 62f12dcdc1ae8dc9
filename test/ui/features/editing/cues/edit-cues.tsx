import { act, screen, waitFor, within } from "@testing-library/react";
import { expect } from "vitest";
import { editorOf } from "../../../../../src/ui/features/editing/state/editor.ts";
import { renderViewer } from "../../../render-viewer.tsx";

export const field = (name) => screen.getByRole("textbox", { name });
export const button = (name) => screen.getByRole("button", { name });
export const listed = () =>
  [...(screen.queryByRole("list", { name: "Its cues" })?.children ?? [])].map(
    (item) =>
      within(item)
        .getAllByRole("button")[0]
        .textContent.match(/^(\S+ – −?[\d:.]+)/)[1],
  );

/** The page with the cue editor open, on the prim at `path` or else on the scene. */
export async function editCues(path = null, scene = undefined) {
  const page = await renderViewer(scene);
  const { user, viewer, heard } = page;
  const select = (to) => page.pick(to);
  await select(path);
  await user.click(button("Edit"));
  await user.click(await screen.findByRole("tab", { name: "Cues" }, { timeout: 20_000 }));
  await screen.findByRole("textbox", { name: "New cue" });
  await waitFor(
    () => screen.queryByRole("list", { name: "Its cues" }) ?? screen.getByText(/^It has no cues/),
    { timeout: 20_000 },
  );
  heard();
  return {
    ...page,
    select,
    cues: () =>
      viewer.scene.state.cues.map(({ path, kind, start, end, text }) => [path, kind, start, end, text]),
    writeIn: (lang) => act(async () => editorOf(viewer.scene).store.setState({ lang })),
    async fill(name, keys) {
      await user.clear(field(name));
      await user.keyboard(keys);
    },
    async expectSaid(sentence) {
      const said = [];
      await waitFor(
        () => {
          said.push(...heard());
          expect(said).toContain(sentence);
        },
        { timeout: 10_000 },
      );
    },
  };
}
