import { screen, waitFor } from "@testing-library/react";
import { expect, test } from "vitest";
import { soundOf } from "../../../../src/ui/features/playback/sound/scene-sound.ts";
import { KITCHEN, renderViewer } from "../../render-viewer.tsx";

const TIMELINE = "(\nstartTimeCode = 0\nendTimeCode = 100\ntimeCodesPerSecond = 10\n)";
const BELL = `def SpatialAudio "Bell" {
  uniform asset filePath = @bell.wav@
  double gain.timeSamples = { 0: 1, 20: 0 }
}`;

async function show(scene, files = { "bell.wav": "ding" }) {
  const page = await renderViewer();
  await page.open({ "belfry.usda": scene, ...files });
  return { ...page, press: (name) => page.user.click(screen.getByRole("button", { name })) };
}

test("sound waits for Play, follows its gain, and stops when another scene opens", async () => {
  const { soundOutput, press, wait, open } = await show(`${TIMELINE}\n${BELL}`);
  expect(soundOutput.wake).not.toHaveBeenCalled();
  await press("Play");
  await waitFor(() => expect(soundOutput.sounding()).toMatchObject([{ level: { gain: 1 } }]));
  await wait(1000);
  expect(soundOutput.sounding()[0].level.gain).toBeCloseTo(0.5, 1);
  await open({ "kitchen.usda": KITCHEN });
  expect(soundOutput.sounding()).toEqual([]);
  expect(screen.queryByRole("button", { name: /Mute/ })).toBeNull();
});

test("the mute is a toggle", async () => {
  const { soundOutput, press } = await show(`${TIMELINE}\n${BELL}`);
  await press(/Mute/);
  expect(screen.getByRole("button", { name: /Mute/ })).toBePressed();
  await press(/Mute/);
  expect(soundOutput.setVolume.mock.calls).toEqual([[0], [1]]);
});

test("the listener stands before the scene until a camera says otherwise", async () => {
  const { soundOutput, raise } = await show(`${TIMELINE}\n${BELL}`);
  expect(soundOutput.setListener.mock.lastCall[0].forward).toEqual([0, 0, -1]);
  const listener = { position: [1, 2, 3], forward: [1, 0, 0], up: [0, 1, 0] };
  await raise("onListener", listener);
  expect(soundOutput.setListener).toHaveBeenLastCalledWith(listener);
});

test.each([
  ["a missing file", TIMELINE, {}, /The sound bell.wav is left out/],
  ["a file that is not audio", TIMELINE, { "bell.wav": "noise" }, /bell.wav is left out.*can’t decode it/],
  ["a scene with no timeline", "", { "bell.wav": "ding" }, /can’t play without a timeline/],
])("%s is a warning", async (_, timeline, files, warning) => {
  await show(`${timeline}\ndef SpatialAudio "Bell" { uniform asset filePath = @bell.wav@ }`, files);
  expect(await screen.findByText(warning)).toBeVisible();
});

test("a mute from an earlier visit holds, beneath the page's voice too", async () => {
  const storage = { read: () => '{"muted":true}', write() {}, watch: () => () => {} };
  const { viewer, soundOutput } = await renderViewer(undefined, { storage });
  expect(soundOutput.setVolume).toHaveBeenLastCalledWith(0);
  soundOf(viewer).setLowered(true);
  expect(soundOutput.setVolume).toHaveBeenLastCalledWith(0);
});
