import { expect, test } from "vitest";
import { blackbodyColor } from "../../../src/scene/render-setup/blackbody.ts";
import { createRenderSetupSource } from "../../../src/scene/render-setup/index.ts";
import { stageOf } from "../../usd/memory-stage.ts";
import { rounded } from "../render-scene/read-render-scene.ts";

const lightingOf = async (text, time = 0) => createRenderSetupSource(await stageOf(text)).lightsAt(time);
const emitterOf = async (type, text) => (await lightingOf(`def ${type} "L" {\n${text}\n}`)).emitters[0];
const NORMALIZED = "bool inputs:normalize = true";
const DOUBLED = 'float3 xformOp:scale = (2, 2, 2); uniform token[] xformOpOrder = ["xformOp:scale"]';

test.each([
  ["DistantLight", "", 3.3602],
  ["DistantLight", `${NORMALIZED}; float inputs:intensity = 3`, 3],
  ["DistantLight", "float inputs:angle = 0; float inputs:intensity = 3", 3],
  ["SphereLight", "", Math.PI / 4],
  ["SphereLight", DOUBLED, Math.PI],
  ["SphereLight", `${DOUBLED}; ${NORMALIZED}`, 0.25],
  ["SphereLight", "float inputs:radius = 0", 0.25],
  ["RectLight", `float inputs:width = 3; ${DOUBLED}`, 12],
  ["RectLight", `float inputs:width = 3; ${NORMALIZED}`, 1],
  ["DiskLight", "float inputs:radius = 2", 4 * Math.PI],
  ["CylinderLight", "float inputs:length = 5", 5],
  ["CylinderLight", NORMALIZED, 1 / Math.PI],
  ["DomeLight", `${NORMALIZED}; float inputs:intensity = 3; float inputs:exposure = 2`, 12],
  ["DomeLight", "float intensity = 3; float exposure = -1", 1.5],
  ["DomeLight", "float intensity = 3; float inputs:intensity = 5", 5],
])("a %s with [%s] has a strength of %d", async (type, text, strength) => {
  expect((await emitterOf(type, text)).strength[1]).toBeCloseTo(strength, 3);
});

// From usd-core's UsdLux.BlackbodyTemperatureAsRgb, which interpolates a table.
test.each([
  [1900, [2.6256, 0.6169, 0.008]],
  [3000, [1.771, 0.8443, 0.272]],
  [6500, [1.0433, 0.9836, 1.0346]],
  [10000, [0.8718, 0.9947, 1.43]],
])("%d kelvin is within 0.05 of OpenUSD's colour", (kelvin, color) => {
  expect(blackbodyColor(kelvin)).toEqual(color.map((channel) => expect.closeTo(channel, 1)));
});

test("colour temperature counts only where it is enabled, and multiplies the colour", async () => {
  const text = "float inputs:colorTemperature = 3000; color3f inputs:color = (0.5, 0, 1)";
  expect((await emitterOf("DomeLight", text)).strength).toEqual([0.5, 0, 1]);
  const { strength } = await emitterOf("DomeLight", `${text}; bool inputs:enableColorTemperature = 1`);
  expect(strength).toEqual([expect.closeTo(0.885, 1), 0, expect.closeTo(0.272, 1)]);
});

test("ShapingAPI gives a cone, of 90 degrees unless it says otherwise", async () => {
  const { emitters } = await lightingOf(`def SphereLight "Bare" {}
    def SphereLight "Half" (apiSchemas = ["ShapingAPI"]) {}
    def DiskLight "Spot" { float inputs:shaping:cone:angle = 20; float inputs:shaping:cone:softness = 3; }`);
  expect(emitters.map(({ cone }) => cone)).toEqual([
    undefined,
    { angle: 90, softness: 0 },
    { angle: 20, softness: 1 },
  ]);
});

test.each([
  ["DomeLight", "", "Z", [0, 1, 0]],
  ["DomeLight_1", "", "Z", [0, 0, 1]],
  ["DomeLight_1", "", "Y", [0, 1, 0]],
  ["DomeLight_1", 'uniform token poleAxis = "Y"', "Z", [0, 1, 0]],
  ["DomeLight_1", 'uniform token poleAxis = "Z"', "Y", [0, 0, 1]],
])("a %s with [%s] on a stage with %s up has its top at %j", async (type, text, up, top) => {
  const { emitters } = await lightingOf(`(upAxis = "${up}")\ndef ${type} "L" {\n${text}\n}`);
  expect(rounded(emitters[0].matrix.slice(4, 7))).toEqual(top);
});

test("a light goes out with its parent, and the times at which it may are listed", async () => {
  const text = `def Xform "Lamp" {
    token visibility.timeSamples = { 2: "invisible", 7: "inherited" }
    def SphereLight "Bulb" {}
  }`;
  expect(await lightingOf(text, 3)).toMatchObject({ emitters: [], keyTimes: [0, 2, 7] });
  expect((await lightingOf(text, 7)).emitters).toHaveLength(1);
  expect((await lightingOf('def SphereLight "L" {}')).keyTimes).toEqual([]);
});

test("a point instancer places lights too", async () => {
  const { emitters } = await lightingOf(`def PointInstancer "Row" {
    rel prototypes = </Row/Bulb>
    int[] protoIndices = [0, 0]
    point3f[] positions = [(1, 0, 0), (2, 0, 0)]
    def SphereLight "Bulb" {}
  }`);
  expect(emitters.map(({ matrix }) => matrix[12])).toEqual([1, 2]);
});

test("a bad light is left out with a warning, and the rest shine", async () => {
  const { emitters, diagnostics } = await lightingOf(`def SphereLight "Bad" { float inputs:intensity = nan; }
    def DomeLight "Ball" { asset inputs:texture:file = @a.exr@; token inputs:texture:format = "mirroredBall"; }`);
  expect(emitters).toMatchObject([{ path: "/Ball", texture: undefined }]);
  expect(diagnostics).toMatchObject([
    { code: "light-invalid", path: "/Bad" },
    { code: "light-unsupported", path: "/Ball" },
  ]);
});

test("a variant switch brings its lights", async () => {
  const stage = await stageOf(`def "Sky" (variantSets = "hour"; variants = { string hour = "night" }) {
    variantSet "hour" = {
      "night" {}
      "day" {
        def DistantLight "Sun" {}
      }
    }
  }`);
  const source = createRenderSetupSource(stage);
  expect((await source.lightsAt(0)).emitters).toEqual([]);
  await stage.selectVariant({ path: "/Sky", set: "hour", variant: "day" });
  expect((await source.lightsAt(0)).emitters).toMatchObject([{ path: "/Sky/Sun" }]);
});
