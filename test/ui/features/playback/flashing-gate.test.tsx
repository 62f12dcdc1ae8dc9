import { act, screen, waitFor } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import { selectVariant, setLanguage } from "../../../../src/ui/core/state/language-and-variant.ts";
import { createSceneHost } from "../../../../src/worker/host/scene-host.ts";
import { KITCHEN, renderViewer } from "../../render-viewer.tsx";

const STROBE = `float inputs:intensity.timeSamples = { ${Array.from({ length: 49 }, (_, i) => `${i * 2}: ${(i % 2) * 5000}`)} }`;
const club = (lamp) => `(defaultPrim = "Club"; startTimeCode = 0; endTimeCode = 96; timeCodesPerSecond = 24)
def Xform "Club" (variantSets = "show"; variants = { string show = "calm" }) {
  def Cube "Floor" {}
  def SphereLight "Lamp" {
    ${lamp}
  }
  variantSet "show" = {
    "calm" {}
    "wild" {
      def SphereLight "Strobe" {
        ${STROBE}
      }
    }
  }
}`;

const button = (name) => screen.getByRole("button", { name });
const warning = async () => (await screen.findByRole("heading", { name: "Flashing warning" })).parentElement;
const isPlaying = ({ viewer }) => viewer.playback.state.playing;
const show = ({ viewer }, variant) =>
  act(() => selectVariant(viewer.scene, { path: "/Club", set: "show", variant }));

/** The real host, whose answer about flashing comes only after `gate`. */
const hostBehind = (gate) => () => {
  const { open, queries } = createSceneHost("https://viewer.example");
  const flashing = () => gate().then(queries.flashing);
  return { open, queries: { ...queries, flashing }, renderSource: {}, close: vi.fn() };
};

test.each([
  ["button", "Play", "{Enter}"],
  ["slider", "Timeline", " "],
  ["treeitem", /^Club/, "{Shift>} {/Shift}"],
])("playing from the %s warns first, and the focus comes back", async (role, name, keys) => {
  const page = await renderViewer(club(STROBE));
  const origin = screen.getByRole(role, { name });
  act(() => origin.focus());
  await page.user.keyboard(keys);
  expect(await warning()).toHaveTextContent("It certifies nothing.");
  expect(page.heard().join()).toMatch(/may flash more than three times a second/);
  await page.user.keyboard(keys);
  expect(isPlaying(page)).toBe(false);
  await page.user.keyboard("{Escape}");
  expect(page.heard()).toContain("The scene stays paused.");
  expect(origin).toHaveFocus();

  await page.user.keyboard(keys);
  await page.user.keyboard("{Tab}{Tab}{Enter}");
  expect(isPlaying(page)).toBe(true);
  expect(origin).toHaveFocus();
});

test("agreement holds for the scene, until a variant brings new flashing", async () => {
  const page = await renderViewer(club(STROBE));
  await page.user.click(button("Play"));
  await warning();
  await page.user.click(button("Play anyway"));
  await page.user.click(button("Pause"));
  await act(() => setLanguage(page.viewer, "en-GB"));
  await page.user.click(button("Play"));
  expect(isPlaying(page)).toBe(true);

  await show(page, "wild");
  await warning();
  expect(isPlaying(page)).toBe(false);
  await page.user.click(button("Play anyway"));
  await show(page, "calm");
  await show(page, "wild");
  expect(isPlaying(page)).toBe(true);

  await page.open({ "scene.usda": club(STROBE) });
  act(() => page.viewer.playback.play());
  await warning();
});

test.each([
  ["a calm scene plays", KITCHEN, () => {}, true],
  ["a flashing scene doesn’t", club(STROBE), () => {}, false],
  ["a pause calls it off", KITCHEN, ({ playback }) => playback.step(1), false],
])("Play waits for a late answer: %s", async (_, text, meanwhile, plays) => {
  let answer = () => {};
  const late = new Promise((resolve) => {
    answer = resolve;
  });
  const page = await renderViewer(text, { startWorker: hostBehind(() => late) });
  await page.user.click(button("Play"));
  await page.wait(1000);
  expect(isPlaying(page)).toBe(false);
  expect(page.heard()).toContain("Checking for flashing before playing…");
  act(() => meanwhile(page.viewer));
  answer();
  await act(() => page.viewer.scene.worker.queries.flashing());
  await waitFor(() => expect(isPlaying(page)).toBe(plays));
});

test("a scene that can’t be checked says so, and can still be played", async () => {
  const page = await renderViewer(club(""), {
    startWorker: hostBehind(() => Promise.reject(new Error("Offline"))),
  });
  await page.user.click(button("Play"));
  expect(await warning()).toHaveTextContent("could not be checked for flashing");
  await page.user.click(button("Play anyway"));
  expect(isPlaying(page)).toBe(true);
});
