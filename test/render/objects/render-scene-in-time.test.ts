import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { material, moved, rounded, TRIANGLE } from "../../scene/render-scene/read-render-scene.ts";
import { cornersOf, load } from "../load.ts";

const FLAT = 'uniform token subdivisionScheme = "none"';
const GROWING = `${FLAT}
  point3f[] points.timeSamples = { 0: [(0, 0, 0), (1, 0, 0), (0, 1, 0)], 10: [(0, 0, 0), (5, 0, 0), (0, 5, 0)] }
  int[] faceVertexCounts = [3]
  int[] faceVertexIndices = [0, 1, 2]
`;

test("animated points are written in place, and bounds, picking, framing and the outline follow", async () => {
  const { renderScene, meshes, seek, pickAt, hull } = await load(`def Mesh "A" {${GROWING}}`);
  const { index, attributes } = meshes[0].geometry;
  const { position } = attributes;
  renderScene.select("/A");
  expect([pickAt(2, 2), hull("/A")[1]]).toEqual([null, [1, 1, 0]]);
  expect(seek(10)).toBe(true);
  expect(meshes[0].geometry.attributes.position).toBe(position);
  expect([position.version, index.version]).toEqual([1, 0]);
  expect([pickAt(2, 2), hull("/A")[1]]).toEqual(["/A", [5, 5, 0]]);
  for (const box of [renderScene.bounds(), renderScene.selectionBounds()])
    expect(cornersOf(box)[1]).toEqual([5, 5, 0]);
  expect(seek(11)).toBe(false);
});

test("a pose holds only what is animated, and visible", async () => {
  const { source } = await load(`def Cube "Still" {}
    def Mesh "Growing" {${GROWING}}
    def Mesh "Gone" {${GROWING} token visibility.timeSamples = { 0: "inherited", 5: "invisible" } }
    def Cube "Fading" { color3f[] primvars:displayColor.timeSamples = { 0: [(1, 0, 0)], 10: [(0, 0, 1)] } }`);
  const { items, geometries, surfaces, tints } = source.poseNow(5);
  expect([[...items], [...geometries.keys()], surfaces.size, [...tints]]).toEqual([
    [2],
    [1],
    0,
    [[3, [0.5, 0, 0.5]]],
  ]);
});

test("topology may start empty, and change size; the buffers that it outgrows are freed", async () => {
  const { meshes, seek, pickAt, messages } = await load(`def Mesh "A" {${FLAT}
    point3f[] points = [(0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0)]
    int[] faceVertexCounts.timeSamples = { 0: [], 1: [3], 2: [4] }
    int[] faceVertexIndices.timeSamples = { 0: [], 1: [0, 1, 2], 2: [0, 1, 2, 3] }
  }`);
  const hitsAt = (time) => {
    seek(time);
    return [pickAt(0.8, 0.1), pickAt(0.1, 0.8)];
  };
  expect([0, 1].map(hitsAt)).toEqual([
    [null, null],
    ["/A", null],
  ]);
  const { geometry } = meshes[0];
  const freed = [];
  geometry.addEventListener("dispose", () => freed.push(geometry.index.count));
  expect([2, 0].map(hitsAt)).toEqual([
    ["/A", "/A"],
    [null, null],
  ]);
  expect([[...new Set(freed)], messages]).toEqual([[3, 6], []]);
});

test("an animated shape parts from a still one of the same size", async () => {
  const { seek, hull } = await load(
    'def Cube "A" { double size.timeSamples = { 0: 2, 1: 6 } }\ndef Cube "B" {}',
  );
  seek(1);
  expect([hull("/A")[1], hull("/B")[1]]).toEqual([
    [3, 3, 3],
    [1, 1, 1],
  ]);
});

test("a mesh that is bad in some frames is left out of those, with one warning", async () => {
  const { seek, pickAt, messages } = await load(`def Mesh "A" {${FLAT}
    point3f[] points = [(0, 0, 0), (1, 0, 0), (0, 1, 0)]
    int[] faceVertexCounts = [3]
    int[] faceVertexIndices.timeSamples = { 0: [0, 1, 2], 1: [0, 1, 7], 2: [0, 1, 8], 3: [0, 1, 2] }
  }`);
  const hits = [1, 2, 3].map((time) => [seek(time), pickAt(0.2, 0.2)][1]);
  expect([hits, messages]).toEqual([[null, null, "/A"], [expect.stringContaining("/A is not drawn")]]);
});

test("an animated material input changes the material in place, and the shadow with it", async () => {
  const { meshes, seek } = await load(`${material(`
    color3f inputs:diffuseColor.timeSamples = { 0: (1, 0, 0), 10: (0, 1, 0) }
    float inputs:opacity.timeSamples = { 5: 1, 10: 0.5 }`)}
    def Cube "A" { rel material:binding = </M> }`);
  const [mesh] = meshes;
  const before = mesh.material;
  expect(seek(5)).toBe(true);
  expect([mesh.material === before, mesh.material.color.toArray(), mesh.castShadow]).toEqual([
    true,
    [0.5, 0.5, 0],
    true,
  ]);
  seek(10);
  expect([mesh.material.opacity, mesh.material.transparent, mesh.castShadow]).toEqual([0.5, true, false]);
});

test("instances inherit animated display colours and opacities, each its own", async () => {
  const instance = (name, more) =>
    `def Xform "${name}" (instanceable = true\n references = </P>) {${more}\n}\n`;
  const fade = (to) => `float[] primvars:displayOpacity.timeSamples = { 0: [1], 1: [${to}] }`;
  const blush = (to) =>
    `color3f[] primvars:displayColor.timeSamples = { 0: [(0, 0, 0)], 1: [(${to}, 0, 0)] }`;
  const { meshes, seek } = await load(`class "P" { def Cube "Body" {} }
    ${instance("A", blush(1))}${instance("B", blush(0.5))}${instance("C", fade(0.5))}${instance("D", fade(0.25))}`);
  seek(1);
  expect([...meshes[0].instanceColor.array]).toEqual([1, 0, 0, 0.5, 0, 0]);
  expect(meshes.map(({ material }) => material.opacity)).toEqual([1, 0.5, 0.25]);
});

test("vertex colours may be one value at one time and many at another", async () => {
  const { meshes, seek } = await load(`def Mesh "A" {${TRIANGLE}${FLAT}
    color3f[] primvars:displayColor (interpolation = "vertex")
    color3f[] primvars:displayColor.timeSamples = { 0: [(0, 0, 1)], 1: [(1, 0, 0), (0, 1, 0), (0, 0, 1)] }
  }`);
  const coloursAt = (time) => {
    seek(time);
    const [{ geometry, material, instanceColor }] = meshes;
    return [
      material.vertexColors && rounded(geometry.attributes.color.array.slice(0, 3)),
      [...instanceColor.array],
    ];
  };
  expect([1, 0].map(coloursAt)).toEqual([
    [
      [1, 0, 0],
      [1, 1, 1],
    ],
    [false, [0, 0, 1]],
  ]);
});

test("instances share an animated mesh in one draw call", async () => {
  const instance = (name, x) =>
    `def Xform "${name}" (instanceable = true\n references = </P>) {${moved(x, 0, 0)}}\n`;
  const { meshes, seek, hull } = await load(
    `class "P" { def Mesh "M" {${GROWING}} }\n${instance("A", 0)}${instance("B", 10)}`,
  );
  seek(10);
  expect([meshes.length, hull("/A")[1], hull("/B")[1]]).toEqual([1, [5, 5, 0], [15, 5, 0]]);
});

test("instances of one skinned prototype each follow the animation that they are given", async () => {
  const arm = readFileSync(new URL("../../loader/fixtures/arm.usda", import.meta.url), "utf8");
  const actor = (name, x, height) => `
    def SkelAnimation "${name}Move" {
      uniform token[] joints = ["Shoulder/Hand"]
      float3[] translations.timeSamples = { 0: [(0, 1, 0)], 10: [(0, ${height}, 0)] }
      quatf[] rotations = [(1, 0, 0, 0)]
      half3[] scales = [(1, 1, 1)]
    }
    def "${name}" (instanceable = true\n references = @arm.usda@) {${moved(x, 0, 0)}
      rel skel:animationSource = </${name}Move>
    }`;
  const { seek, hull } = await load(actor("A", 0, 2) + actor("B", 10, 7), { "arm.usda": arm });
  seek(10);
  expect([hull("/A")[1], hull("/B")[1]]).toEqual([
    [1, 2, 0],
    [11, 7, 0],
  ]);
});
