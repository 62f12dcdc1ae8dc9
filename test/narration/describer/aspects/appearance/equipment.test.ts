import { expect, test } from "vitest";
import { describedAppearance } from "./described-appearance.ts";

const prim = (type, body = "", name = "A") => `def ${type} "${name}" {\n${body}\n}\n`;
const BULB = "It shines in all directions, like a bulb.";

test.each([
  ["SphereLight", "", `${BULB} Its light is white.`],
  ["SphereLight", "color3f inputs:color = (0.1, 0, 0)", `${BULB} Its light is red.`],
  ["SphereLight", "color3f inputs:color = (1, 0.85, 0.7)", `${BULB} Its light is a warm white.`],
  ["SphereLight", "float inputs:colorTemperature = 2700", `${BULB} Its light is white.`],
  [
    "SphereLight",
    "float inputs:colorTemperature = 9000\nbool inputs:enableColorTemperature = 1",
    `${BULB} Its light is a cool white.`,
  ],
  ["SphereLight", "float inputs:intensity = 0", "It gives no light."],
  [
    "DiskLight",
    "float inputs:shaping:cone:angle = 20",
    "It casts a beam 40 degrees wide, like a spotlight. Its light is white.",
  ],
  [
    "DomeLight",
    "asset inputs:texture:file = @sky.hdr@",
    "It lights the scene from all around, like the sky. Its colours come from an image.",
  ],
  [
    "Camera",
    "float focalLength = 18\nfloat horizontalAperture = 36",
    "It has a very wide-angle lens, which takes in 90 degrees from side to side.",
  ],
  [
    "Camera",
    "float focalLength = 0.5\nfloat horizontalAperture = 0.36",
    "It has a standard lens, which takes in 40 degrees from side to side.",
  ],
  [
    "Camera",
    'token projection = "orthographic"',
    "It has no perspective: far things look as large as near ones.",
  ],
  ["Camera", "float focalLength = 0", ""],
  [
    "SpatialAudio",
    "uniform asset filePath = @a.wav@\nuniform timecode startTime = 36",
    "It plays once, after 1.5 seconds. It is heard from its place in the scene.",
  ],
  [
    "SpatialAudio",
    'uniform asset filePath = @a.wav@\nuniform token playbackMode = "loopFromStage"\nuniform token auralMode = "nonSpatial"',
    "It plays in a loop, from the start. It sounds the same everywhere.",
  ],
  ["SpatialAudio", "", "It names no audio file, so it is silent."],
  ["Cube", "", ""],
])("%s %s", async (type, body, expected) => {
  expect((await describedAppearance(prim(type, body))).equipment()).toBe(expected);
});

test("lamps are ranked by all that makes their strength, and never against a sun", async () => {
  const { equipment } = await describedAppearance(
    prim("SphereLight", "float inputs:exposure = 6") +
      prim("SphereLight", "float inputs:intensity = 8", "B") +
      prim("DistantLight", "", "Sun"),
  );
  expect(equipment("/A")).toBe(`${BULB} Its light is white. It is the strongest of the lamps.`);
  expect(equipment("/B")).toBe(`${BULB} Its light is white. It is much weaker than the strongest lamp.`);
  expect(equipment("/Sun")).toBe(
    "It shines from far away in one direction, like the sun. Its light is white.",
  );
});

test("a light's colour agrees with the French for light", async () => {
  const { equipment } = await describedAppearance(prim("CylinderLight", "color3f inputs:color = (0, 1, 0)"), {
    lang: "fr",
  });
  expect(equipment()).toBe("La lumière part d’un tube. Sa lumière est verte.");
});
