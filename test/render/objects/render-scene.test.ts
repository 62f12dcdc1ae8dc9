import { Box3, ShaderLib } from "three";
import { expect, test } from "vitest";
import { loadRenderScene } from "../../../src/render/objects/render-scene.ts";
import { pngHeader } from "../../scene/images/headers.ts";
import { material, moved, TRIANGLE } from "../../scene/render-scene/read-render-scene.ts";
import { load } from "../load.ts";

const cube = (name, x, more = "") => `def Cube "${name}" {${moved(x, 0, 0)}${more}\n}\n`;
const coloured = (colour) => `color3f[] primvars:displayColor = [(${colour})]`;

test("like shapes are one draw call, in their own colours, and each can be picked", async () => {
  const { meshes, pickAt } = await load(
    cube("A", 0, coloured("1, 0, 0")) + cube("B", 5, coloured("0, 0, 1")),
  );
  expect(meshes).toHaveLength(1);
  expect([...meshes[0].instanceColor.array]).toEqual([1, 0, 0, 0, 0, 1]);
  expect([0, 5, 9].map((x) => pickAt(x))).toEqual(["/A", "/B", null]);
});

test("a selection covers descendants, and not prims whose names only start alike", async () => {
  const { renderScene } = await load(`def Xform "A" {${cube("B", 0)}${cube("C", 4)}}\n${cube("AB", 9)}`);
  renderScene.select("/A");
  expect(renderScene.selectionMask.children.map(({ count }) => count)).toEqual([2]);
  expect(new Box3().setFromPoints(renderScene.hullOf("/A"))).toMatchObject({ min: { x: -1 }, max: { x: 5 } });
  renderScene.select(null);
  expect(renderScene.selectionMask.children).toEqual([]);
});

test("what a pose hides can't be picked, framed or highlighted", async () => {
  const { renderScene, source, pickAt } = await load(
    cube("A", 0, 'token visibility.timeSamples = { 0: "inherited", 5: "invisible" }'),
  );
  renderScene.select("/A");
  expect(renderScene.setPose(await source.poseAt(1))).toBe(false);
  expect(renderScene.setPose(await source.poseAt(5))).toBe(true);
  expect(pickAt(0)).toBeNull();
  expect(renderScene.hullOf("/A")).toEqual([]);
  expect(renderScene.selectionMask.children).toMatchObject([{ visible: false }]);
  renderScene.setPose(await source.poseAt(0));
  expect(pickAt(0)).toBe("/A");
});

test("a frame reads and rewrites only what is animated", async () => {
  const sliding = `double3 xformOp:translate.timeSamples = { 0: (0, 0, 0), 9: (9, 0, 0) }
    uniform token[] xformOpOrder = ["xformOp:translate"]`;
  const { renderScene, source, meshes } = await load(
    `${cube("A", 5)}${cube("B", 9)}def Cube "C" {${sliding}\n}`,
  );
  const before = meshes.map(({ instanceMatrix }) => instanceMatrix.version);
  const pose = await source.poseAt(4);
  expect([[...pose.items], pose.geometries.size, pose.surfaces.size]).toEqual([[2], 0, 0]);
  renderScene.setPose(pose);
  expect(meshes.map(({ instanceMatrix }, i) => instanceMatrix.version - before[i])).toEqual([0, 1]);
});

test("a mirrored mesh still faces the front", async () => {
  const { meshes, pickAt } = await load(`def Mesh "A" {${TRIANGLE}
    float3 xformOp:scale = (-1, 1, 1)
    uniform token[] xformOpOrder = ["xformOp:scale"]
  }`);
  expect(pickAt(-0.2, 0.2)).toBe("/A");
  expect(meshes[0].matrixWorld.determinant()).toBe(-1);
  expect(meshes[0].instanceMatrix.array[0]).toBe(1);
});

test("a Z-up stage stands upright, and keeps its precision far from the origin", async () => {
  const { pickAt } = await load(`(upAxis = "Z")\ndef Cube "A" {${moved(1e9 + 20, 0, 10)}}`);
  expect(pickAt(1e9 + 20, 10)).toBe("/A");
});

const TEXTURED = `${material(
  "float inputs:roughness.connect = </M/Image.outputs:a>",
  `def Shader "Image" {
    uniform token info:id = "UsdUVTexture"
    asset inputs:file = @./a.png@
    float4 inputs:scale = (1, 1, 1, -1)
    float4 inputs:bias = (0, 0, 0, 1)
    float4 inputs:fallback = (0, 0, 0, 0.25)
  }`,
)}${cube("A", 0, "rel material:binding = </M>")}`;

test("three's shader reads the authored channel, scaled and biased", async () => {
  const [{ material, geometry }] = (await load(TEXTURED, { "a.png": pngHeader(1, 1) })).meshes;
  const shader = { ...ShaderLib.physical, uniforms: {} };
  material.onBeforeCompile(shader);
  expect(material.roughness).toBe(1);
  expect(geometry.getAttribute("uv").count).toBe(24);
  expect(shader.fragmentShader).toContain("usdTexture(roughnessMap, vRoughnessMapUv,");
  expect(shader.vertexShader).toContain("cross(im[1], im[2])");
  const { roughnessMapMixer: mixer, roughnessMapBias: bias } = shader.uniforms;
  expect(bias.value.clone().set(0, 0, 0, 0.25).applyMatrix4(mixer.value).add(bias.value).y).toBe(0.75);
});

test.each([
  [{}, /a\.png is left out\. a\.png was not found/],
  [{ "a.png": new Uint8Array([0]) }, /a\.png is left out, because it is damaged/],
])(
  "a texture that can't be read is named, and its fallback is drawn, scaled and biased",
  async (files, message) => {
    const { meshes, messages } = await load(TEXTURED, files);
    expect(messages).toEqual([expect.stringMatching(message)]);
    expect(meshes[0].material).toMatchObject({ roughness: 0.75, roughnessMap: null });
  },
);

test("an aborted load asks for no more", async () => {
  const source = { begin: async () => ({ upAxis: "Y" }), nextBatch: () => expect.unreachable() };
  expect(
    await loadRenderScene(source, { time: 0, report() {}, signal: AbortSignal.abort() }),
  ).toBeUndefined();
});
