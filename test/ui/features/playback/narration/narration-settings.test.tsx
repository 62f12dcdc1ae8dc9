import { act, render, screen } from "@testing-library/react";
import { expect, test } from "vitest";
import { ManualClock } from "../../../../../src/speech/index.ts";
import { ViewerContext } from "../../../../../src/ui/core/state/hooks.ts";
import { NarrationSettings } from "../../../../../src/ui/features/playback/narration/narration-settings.tsx";
import { fakeSynthesis } from "../../../../speech/voice/fake-synthesis.ts";
import { renderViewer } from "../../../render-viewer.tsx";

async function openSettings(options = {}) {
  const page = await renderViewer(undefined, options);
  render(
    <ViewerContext value={page.viewer}>
      <NarrationSettings />
    </ViewerContext>,
  );
  page.heard();
  return { ...page, choose: (role, name) => page.user.click(screen.getByRole(role, { name })) };
}

test("captions that are turned off are not said, but a changing label still is", async () => {
  const { choose, viewer, wait, heard } = await openSettings();
  await choose("checkbox", "Main captions");
  act(() => viewer.playback.play());
  await wait(10_000);
  expect(heard()).toEqual(["Boiled egg"]);
});

test("trying a rate marks when the sentence should have ended", async () => {
  const { choose, user, wait, heard } = await openSettings();
  await user.selectOptions(screen.getByRole("combobox", { name: "Your screen reader’s rate" }), "300");
  await choose("button", "Try it");
  await wait(3500);
  expect(heard()).toEqual([expect.stringMatching(/^If this rate is right/)]);
  await wait(1000);
  expect(heard()).toEqual(["Now."]);
});

test("choosing and trying a voice lowers the scene's sound, and Control cuts it short", async () => {
  const synthesis = fakeSynthesis(new ManualClock());
  const { choose, user, soundOutput } = await openSettings({ synthesis });
  await choose("radio", "The page’s own voice");
  await user.selectOptions(screen.getByRole("combobox", { name: "Voice for English" }), "Cloud (online)");
  await user.selectOptions(screen.getByRole("combobox", { name: "Rate" }), "2");
  await choose("button", "Try it");
  expect(synthesis.said).toMatchObject([
    { text: "The page’s own voice is on.", voice: { name: "Ann" }, rate: 1 },
    { text: "This is how cues will sound.", voice: { name: "Cloud" }, rate: 2 },
  ]);
  expect(soundOutput.setVolume).toHaveBeenLastCalledWith(0.25);
  await user.keyboard("{Control}");
  expect(synthesis.speaking).toBe(false);
});

test("a browser without a voice says so, and shows it", async () => {
  const { choose, heard } = await openSettings();
  await choose("radio", "The page’s own voice");
  const notice = "This browser has no voice, so your screen reader will go on speaking.";
  expect(heard()).toEqual([notice]);
  expect(screen.getByText(notice)).toBeVisible();
});
