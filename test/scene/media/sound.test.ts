import { expect, test } from "vitest";
import { readSound, readSoundFile, readSoundscape, soundLevelsAt } from "../../../src/scene/media/index.ts";
import { stageOf } from "../../usd/memory-stage.ts";

const bell = async (body, files) =>
  (await stageOf(`def SpatialAudio "Bell" {\n${body}\n}`, files)).primAt("/Bell");

test.each([
  ["onceFromStart", false, 10, null],
  ["onceFromStartToEnd", false, 10, 30],
  ["loopFromStart", true, 10, null],
  ["loopFromStartToEnd", true, 10, 30],
  ["loopFromStage", true, null, null],
  ["unheardOf", false, 10, null],
])("the playback mode %s", async (mode, loops, start, end) => {
  const prim = await bell(`uniform token playbackMode = "${mode}"
    uniform timecode startTime = 10
    uniform timecode endTime = 30`);
  expect(readSound(prim)).toMatchObject({ loops, start, end, isSpatial: true });
});

test("an end before the start plays between the two", async () => {
  const prim = await bell(`uniform token playbackMode = "onceFromStartToEnd"
    uniform timecode startTime = 30
    uniform timecode endTime = 10`);
  expect(readSound(prim)).toMatchObject({ start: 10, end: 30 });
});

test("a layer offset moves the times, but not the media offset", async () => {
  const stage = await stageOf(`def "Bell" (references = @bell.usda@</B> (offset = 5; scale = 2)) {}`, {
    "bell.usda": `#usda 1.0
      def SpatialAudio "B" {
        uniform timecode startTime = 10
        uniform double mediaOffset = 1.5
        uniform token auralMode = "nonSpatial"
      }`,
  });
  expect(readSound(stage.primAt("/Bell"))).toMatchObject({ start: 25, mediaOffset: 1.5, isSpatial: false });
});

test("a sound moves with its parent, and its gain is never negative", async () => {
  const stage = await stageOf(`def Xform "Cart" {
    double3 xformOp:translate.timeSamples = { 0: (0, 0, 0), 10: (10, 0, 0) }
    uniform token[] xformOpOrder = ["xformOp:translate"]
    def SpatialAudio "Bell" { double gain = -1 }
  }`);
  expect(readSoundscape(stage).mightVary).toBe(true);
  expect(soundLevelsAt([stage.primAt("/Cart/Bell")], 4)).toEqual([
    { path: "/Cart/Bell", gain: 0, position: [4, 0, 0] },
  ]);
});

test.each([
  ["Y", [0, 0, 1], [0, 0, -1]],
  ["Z", [0, -1, 0], [0, 1, 0]],
])("with %s up, the listener faces the scene from in front", async (axis, side, forward) => {
  const stage = await stageOf(`(upAxis = "${axis}")\ndef Cube "Box" {}\ndef SpatialAudio "Bell" {}`);
  const { listener, reach, mightVary } = readSoundscape(stage);
  expect([listener.position.map(Math.sign), listener.forward, mightVary]).toEqual([side, forward, false]);
  expect(reach).toBeCloseTo(Math.sqrt(3));
});

test("a stage without sounds has no soundscape", async () => {
  expect(readSoundscape(await stageOf(`def Cube "Box" {}`))).toBeNull();
});

test.each([
  ["uniform asset filePath = @gone.wav@", "gone.wav is left out"],
  ["", "/Bell is silent, because its filePath is empty"],
])("a sound with no file is a warning", async (body, words) => {
  const { problem } = await readSoundFile((await bell(body)).stage, "/Bell");
  expect(problem).toMatchObject({
    severity: "warning",
    path: "/Bell",
    message: expect.stringContaining(words),
  });
});
