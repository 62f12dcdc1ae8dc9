import { DataTexture, Group, InstancedMesh, Matrix4, PlaneGeometry, Vector3 } from "three";
import { expect, test } from "vitest";
import { Lights, MAX_LIGHTS } from "../../../src/render/lights/lights.ts";
import { PANORAMA_WIDTH, panoramaOf } from "../../../src/render/lights/panorama.ts";
import { createRenderSetupSource } from "../../../src/scene/render-setup/index.ts";
import { moved, rounded } from "../../scene/render-scene/read-render-scene.ts";
import { stageOf } from "../../usd/memory-stage.ts";

function square(size, z = 0) {
  const mesh = new InstancedMesh(new PlaneGeometry(size, size), undefined, 1);
  mesh.geometry.computeBoundingBox();
  mesh.setMatrixAt(0, new Matrix4().makeTranslation(0, 0, z));
  return mesh;
}

/** The lights shine on a small square at the origin that faces +Z, unless other meshes are given. */
async function light(text, { meshes = [square(0.01)], image = undefined } = {}) {
  const warnings = [];
  const source = createRenderSetupSource(await stageOf(text));
  const lights = new Lights(source, { radiance: async () => image }, ({ code }) => warnings.push(code));
  new Group().add(...meshes, lights.root);
  await lights.setTime(0);
  return { lights, warnings, lamps: lights.root.children };
}

/** The luminance that a lamp straight above gives a white surface. */
const levelOf = ({ intensity, position }) => intensity / Math.PI / (position.lengthSq() || 1);
const sun = (intensity, name = "Sun") =>
  `def DistantLight "${name}" { float inputs:angle = 0; float inputs:intensity${intensity}; }\n`;
const bulb = (name, intensity, z) =>
  `def SphereLight "${name}" { float inputs:intensity = ${intensity}\n${moved(0, 0, z)} }\n`;

test.each([
  [1e-5, 0.7],
  [3, 3 / Math.PI],
  [1e7, 1.4],
])("a sun of %d lux gives a level of %d", async (lux, level) => {
  expect(levelOf((await light(sun(` = ${lux}`))).lamps[0])).toBeCloseTo(level);
});

test("exposure keeps the lights' relative strengths, and allows for distance", async () => {
  const { lamps } = await light(bulb("Near", 1, 100) + bulb("Far", 1, 200));
  expect(rounded(lamps.map(levelOf))).toEqual([0.56, 0.14]);
});

test("a wide dark floor does not burn out what stands on it", async () => {
  const { lamps } = await light(bulb("Bulb", 1, 3), { meshes: [square(1e4, -1), square(0.01)] });
  expect(levelOf(lamps[0])).toBeCloseTo(0.7);
});

test("a lamp's own shade does not darken the room", async () => {
  const { lamps } = await light(bulb("Bulb", 1, 100), { meshes: [square(10), square(1, 99.8)] });
  expect(levelOf(lamps[0])).toBeCloseTo(0.7);
});

test("a fade is exposed for its brightest moment, and keeps its lamp when dark", async () => {
  const { lights } = await light(sun(".timeSamples = { 0: 0, 10: 1000 }"));
  expect(lights.illuminateScene).toBe(true);
  const levels = [];
  for (const time of [5, 10, 0]) {
    await lights.setTime(time);
    levels.push(...lights.root.children.map(levelOf));
  }
  expect(rounded(levels)).toEqual([0.7, 1.4, 0]);
});

test.each([
  ["there are none", ""],
  ["they are off", sun(" = 0")],
  ["they face away", `def RectLight "L" { ${moved(0, 0, -5)} }`],
])("lights are of no use when %s", async (_, text) => {
  expect((await light(text)).lights.illuminateScene).toBe(false);
});

test("of too many lights, those that light the scene most are kept, with one warning", async () => {
  const row = Array.from({ length: 20 }, (_, i) => bulb(`L${i}`, 1, 20 - i)).join("");
  const { lamps, warnings } = await light(row + bulb("BrightButFar", 100, 1000));
  expect(lamps.map(({ name }) => name)).toEqual(Array.from({ length: MAX_LIGHTS }, (_, i) => `/L${19 - i}`));
  expect(warnings).toEqual(["lights-capped"]);
});

test("a disk is a square of its area, and a cone a spotlight along -Z", async () => {
  const { lamps } = await light(`def DiskLight "Disk" { float inputs:radius = 2\n${moved(0, 0, 4)} }
    def SphereLight "Spot" { float inputs:shaping:cone:angle = 30\n${moved(0, 0, 4)} }`);
  const [disk, spot] = lamps;
  expect([disk.type, disk.width * disk.height]).toEqual(["RectAreaLight", expect.closeTo(4 * Math.PI)]);
  expect([spot.type, spot.angle]).toEqual(["SpotLight", expect.closeTo(Math.PI / 6)]);
  expect(spot.target.getWorldPosition(new Vector3()).toArray()).toEqual([0, 0, 3]);
  // Both have a luminance of 1.
  expect(spot.intensity / disk.intensity).toBeCloseTo(Math.PI / 4);
});

test("a dome is exposed for the surfaces that face the bright half of its image", async () => {
  const image = new DataTexture(new Float32Array([0, 0, 0, 1, 200, 100, 0, 1]), 1, 2);
  const { lamps } = await light('def DomeLight "Sky" { asset inputs:texture:file = @sky.exr@; }', { image });
  expect(rounded([levelOf(lamps[0]), ...lamps[0].color])).toEqual([0.7, 1, 0.5, 0]);
});

test("shrinking an image keeps a sun of one pixel, and drops what is not a number", () => {
  const [width, height] = [1024, 512];
  const data = new Float32Array(width * height * 4);
  data.set([4000, Number.NaN, Infinity, 1]);
  const { pixels } = panoramaOf(Object.assign(new DataTexture(data, width, height), { flipY: true }));
  expect([...pixels.subarray(-PANORAMA_WIDTH * 4).subarray(0, 3)]).toEqual([1000, 0, 0]);
});
