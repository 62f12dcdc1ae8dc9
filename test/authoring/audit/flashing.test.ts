import { expect, test } from "vitest";
import { findFlashing } from "../../../src/authoring/audit/flashing/index.ts";
import { narrate } from "../../../src/narration/index.ts";
import { runToEnd } from "../../../src/scene/traversal/task.ts";
import { stageOf } from "../../usd/memory-stage.ts";

const TIMELINE = "(startTimeCode = 0\nendTimeCode = 96)\n";

/** Samples that go from one value to the other every `step` time codes. */
function between(a, b, step = 2, { from = 0, to = 96 } = {}) {
  const count = Math.floor((to - from) / step) + 1;
  return `{ ${Array.from({ length: count }, (_, i) => `${from + i * step}: ${i % 2 ? b : a}`).join(", ")} }`;
}

async function flashesOf(text, others = {}, head = TIMELINE) {
  const stage = await stageOf(head + text, others);
  const found = runToEnd(findFlashing(stage, narrate(stage, "en").timeline));
  expect(stage.diagnostics).toEqual([]);
  return found;
}

const told = async (...scene) =>
  (await flashesOf(...scene)).map(({ driver, cause, time }) => `${driver.prim.path} ${cause} ${time}`);
const lamp = (body) => `def SphereLight "Lamp" {\n${body}\n}`;
const strobe = (...samples) => lamp(`float inputs:intensity.timeSamples = ${between(0, 100, ...samples)}`);
const BLINK = `token visibility.timeSamples = ${between('"inherited"', '"invisible"')}`;

test.each([
  ["intensity", `float inputs:intensity.timeSamples = ${between(0, 500)}`],
  ["intensity without its prefix", `float intensity.timeSamples = ${between(0, 500)}`],
  ["exposure", `float inputs:exposure.timeSamples = ${between(2, 4)}`],
  ["colour", `color3f inputs:color.timeSamples = ${between("(0, 0, 1)", "(1, 1, 1)")}`],
  ["red at one luminance", `color3f inputs:color.timeSamples = ${between("(1, 0, 0)", "(0, 0.297, 0)")}`],
  [
    "temperature",
    `bool inputs:enableColorTemperature = 1\nfloat inputs:colorTemperature.timeSamples = ${between(1000, 9000)}`,
  ],
])("a light flashes by its %s", async (_, body) => {
  expect(await told(lamp(body))).toEqual(["/Lamp light 0"]);
});

test.each([
  ["a slight flicker", lamp(`float inputs:intensity.timeSamples = ${between(1000, 1050)}`)],
  ["a flicker in the dark", lamp(`float inputs:intensity.timeSamples = ${between(0, 0.01)}`)],
  ["an unused temperature", lamp(`float inputs:colorTemperature.timeSamples = ${between(1000, 9000)}`)],
  ["three a second", strobe(4)],
  ["three a second, cut off at both ends", strobe(4, { from: -2, to: 100 })],
  ["three fast flashes", strobe(1, { from: 10, to: 16 })],
  ["a strobe after the timeline", strobe(1, { from: 96, to: 200 })],
  ["a strobe before the timeline", strobe(1, { from: -50, to: 0 })],
  ["a hidden strobe", `def Xform "Off" {\ntoken visibility = "invisible"\n${strobe()}\n}`],
  ["an unlit lamp that blinks", lamp(`float inputs:intensity = 0\n${BLINK}`)],
  ["an empty group that blinks", `def Xform "Empty" {\n${BLINK}\n}`],
  [
    "blinking three a second",
    `def Cube "A" {\ntoken visibility.timeSamples = ${between('"inherited"', '"invisible"', 4)}\n}`,
  ],
  [
    "a colour that flashes only while hidden",
    `def Cube "A" {
      token visibility.timeSamples = { 0: "invisible", 50: "inherited" }
      color3f[] primvars:displayColor.timeSamples = ${between("[(0, 0, 0)]", "[(1, 1, 1)]", 2, { to: 48 })}
    }`,
  ],
])("%s is not flashing", async (_, scene) => {
  expect(await told(scene)).toEqual([]);
});

test("gives the start and the rate of the flashing", async () => {
  const [{ time, perSecond }] = await flashesOf(strobe(3, { from: 40 }));
  expect({ time, perSecond }).toEqual({ time: 40, perSecond: 4 });
  expect(await told(strobe(3.5))).toEqual(["/Lamp light 0"]);
});

test("a rise made of small steps is one change", async () => {
  const wave = Array.from({ length: 97 }, (_, t) => `${t}: ${50 + 50 * Math.sin((t * Math.PI) / 6)}`);
  expect(await told(lamp(`float inputs:intensity.timeSamples = { ${wave.join(", ")} }`))).toEqual([]);
});

test("counts in real seconds, after frame rates and offsets", async () => {
  const at = (rate) => `(startTimeCode = 0\nendTimeCode = 96\ntimeCodesPerSecond = ${rate})\n`;
  expect(await told(strobe(2), {}, at(12))).toEqual([]);
  expect(await told(strobe(8), {}, at(60))).toEqual(["/Lamp light 0"]);
  const fast = 'def "Fast" (references = @slow.usda@</Lamp> (offset = 10; scale = 0.25)) {}';
  expect(await told(fast, { "slow.usda": strobe(8) })).toEqual(["/Fast light 10"]);
});

test("follows a spline through its loops", async () => {
  const looping = (half) =>
    lamp(`float inputs:intensity.spline = {
      post: loop repeat,
      0: 0; post linear,
      ${half}: 100; post linear,
      ${2 * half}: 0; post linear,
    }`);
  expect(await told(looping(2))).toEqual(["/Lamp light 0"]);
  expect(await told(looping(4))).toEqual([]);
});

test("follows value clips", async () => {
  const scene = `def SphereLight "Lamp" (clips = { dictionary default = {
    asset[] assetPaths = [@clip.usda@]
    string primPath = "/Lamp"
    double2[] active = [(0, 0)]
    double2[] times = [(0, 0), (24, 96)]
  } }) {\nfloat inputs:intensity\n}`;
  expect(await told(scene, { "clip.usda": strobe(8) })).toEqual(["/Lamp light 0"]);
});

test.each([
  ["emissiveColor", "color3f", "(0, 0, 0)", "(1, 1, 1)", "emission"],
  ["diffuseColor", "color3f", "(1, 0, 0)", "(0.2126, 0.2126, 0.2126)", "colour"],
  ["opacity", "float", 0, 1, "opacity"],
])("follows %s to the material's interface, once for all that have it", async (input, type, a, b, cause) => {
  const scene = `def Xform "Signs" {
    rel material:binding = </Neon>
    def Cube "A" {}
    def Cube "B" {}
  }
  def Material "Neon" {
    ${type} inputs:knob.timeSamples = ${between(a, b)}
    token outputs:surface.connect = </Neon/Surface.outputs:surface>
    def Shader "Surface" {
      uniform token info:id = "UsdPreviewSurface"
      ${type} inputs:${input}.connect = </Neon.inputs:knob>
    }
  }`;
  expect(await told(scene)).toEqual([`/Neon ${cause} 0`]);
  expect((await flashesOf(scene))[0].shown.path).toBe("/Signs/A");
});

test("follows a MaterialX surface's emission, and a texture's scale", async () => {
  const sign = (shaders) => `def Cube "Sign" {\nrel material:binding = </Neon>\n}
  def Material "Neon" {\ntoken outputs:surface.connect = </Neon/Surface.outputs:out>\n${shaders}\n}`;
  const standard = `def Shader "Surface" {
    uniform token info:id = "ND_standard_surface_surfaceshader"
    float inputs:emission.timeSamples = ${between(0, 1)}
  }`;
  const textured = `def Shader "Surface" {
    uniform token info:id = "UsdPreviewSurface"
    color3f inputs:emissiveColor.connect = </Neon/Image.outputs:rgb>
  }
  def Shader "Image" {
    uniform token info:id = "UsdUVTexture"
    asset inputs:file = @glow.png@
    float4 inputs:scale.timeSamples = ${between("(0, 0, 0, 1)", "(1, 1, 1, 1)")}
  }`;
  expect(await told(sign(standard))).toEqual(["/Neon/Surface emission 0"]);
  expect(await told(sign(textured))).toEqual(["/Neon/Image emission 0"]);
});

test("blames the ancestor whose visibility or display colour is inherited", async () => {
  const group = (body) => `def Xform "Group" {\n${body}\ndef Cube "A" {}\ndef Cube "B" {}\n}`;
  expect(await told(group(BLINK))).toEqual(["/Group visibility 2"]);
  const colours = `color3f[] primvars:displayColor.timeSamples = ${between("[(0, 0, 0)]", "[(1, 1, 1)]")}`;
  expect(await told(group(colours))).toEqual(["/Group colour 0"]);
});

test("follows each of an instancer's copies by itself", async () => {
  const crowd = (samples) => `def PointInstancer "Crowd" {
    rel prototypes = </Crowd/Dot>
    int[] protoIndices = [0, 0]
    point3f[] positions = [(0, 0, 0), (3, 0, 0)]
    int64[] invisibleIds.timeSamples = ${samples}
    def Sphere "Dot" {}
  }`;
  expect(await told(crowd(between("[0]", "[1]")))).toEqual(["/Crowd visibility 2"]);
  expect(await told(crowd(between("[0]", "[1]", 4)))).toEqual([]);
});

test("tells of instances once", async () => {
  const copy = (name) => `def "${name}" (instanceable = true\nreferences = @post.usda@</Post>) {}`;
  const post = `def Xform "Post" {\n${strobe()}\n}`;
  expect(await told(`${copy("A")}\n${copy("B")}`, { "post.usda": post })).toEqual(["/A/Lamp light 0"]);
});
