import { expect, test } from "vitest";
import { describeStage, narrate } from "../../../src/narration/index.ts";
import { buildGeometry } from "../../../src/scene/geometry/build-geometry.ts";
import { cloudOf } from "../../../src/scene/geometry/points.ts";
import { splatColors } from "../../../src/scene/geometry/splats.ts";
import { boundsAt, createRenderSceneSource } from "../../../src/scene/index.ts";
import { geometryOf, primOf, reachOf } from "./built.ts";

const SPLATS = "ParticleField3DGaussianSplat";
const COLUMN = Array.from({ length: 101 }, (_, i) => `(${(i % 2) / 2}, ${i / 50}, ${(i % 3) / 4})`);
/** A red column 2 high, with a stray far off and a faint splat just above. */
const FIELD = `
  float3[] extent = [(0, 0, 0), (900, 2.2, 1)]
  point3f[] positions = [${COLUMN}, (900, 0, 0), (0, 2.2, 0)]
  float[] opacities = [${COLUMN.map(() => 1)}, 1, 0.01]
  uniform int radiance:sphericalHarmonicsDegree = 0
  float3[] radiance:sphericalHarmonicsCoefficients = [${Array(103).fill("(1.5, -1.7, -1.7)")}]
`;
const describe = ({ stage }) => describeStage(stage, narrate(stage, "en"));

test("faint and stray splats are neither measured nor drawn", async () => {
  const prim = await primOf(SPLATS, FIELD);
  expect(boundsAt(0)(prim)).toEqual({ min: [0, 0, 0], max: [0.5, 2, 0.5] });
  const { vertices } = geometryOf(prim);
  expect([0, 1].map((axis) => reachOf(vertices, axis)[1])).toEqual([
    expect.closeTo(0.5, 1),
    expect.closeTo(2, 1),
  ]);
});

test("splats have a spoken colour, and the picture says that they are points", async () => {
  const prim = await primOf(SPLATS, FIELD);
  expect((await describe(prim)).prims[0].generated).toMatch(/\bred\b/i);
  const source = createRenderSceneSource(prim.stage, () => 0);
  await source.begin(0);
  const { geometries, diagnostics } = await source.nextBatch();
  expect(geometries[0].primvars.get("displayColor").values[0]).toBeCloseTo(0.834, 2);
  expect(diagnostics).toMatchObject([{ code: "splats-approximated", severity: "info" }]);
});

test("a colour is a splat's first harmonic, in half precision too", async () => {
  const rest = Array(3).fill("(9, 9, 9)");
  const prim = await primOf(
    SPLATS,
    `point3h[] positionsh = [(0, 0, 0), (1, 1, 1)]
    uniform int radiance:sphericalHarmonicsDegree = 1
    half3[] radiance:sphericalHarmonicsCoefficientsh = [(2, -2, -2), ${rest}, (-2, -2, 0), ${rest}]`,
  );
  expect([...splatColors(prim, 0).values]).toEqual([1, 0, 0, 0, 0, expect.closeTo(0.214, 3)]);
});

test("a mesh with no faces is a cloud of points", async () => {
  const prim = await primOf("Mesh", `point3f[] points = [${COLUMN}]`);
  expect(reachOf(geometryOf(prim).vertices, 1)).toEqual([expect.closeTo(0, 1), expect.closeTo(2, 1)]);
  expect((await describe(prim)).prims[0].generated).toMatch(/cloud of points/i);
});

test("words are made from a part of a large cloud", () => {
  const cloud = cloudOf(new Float32Array(3 * 200_000), { interpolation: "constant", size: 1, values: [1] });
  const { parts } = buildGeometry({ ...cloud, isOnlyMeasured: true }, new Map(), []);
  expect(parts[0].length / 3).toBe(4 * 50_000);
});
