import { expect, test } from "vitest";
import { boundsAt } from "../../../../../src/scene/index.ts";
import { stageOf } from "../../../memory-stage.ts";
import { compareGltf } from "../oracle/compare-gltf.ts";
import { differences, drawnByThree, drawnByUs } from "../oracle/primitives.ts";
import { loadWithThree } from "../oracle/three-gltf.ts";
import { data, glb, glbOf, openGlb, openModel } from "./build.ts";
import { withDraco, withMeshopt } from "./compress.ts";
import { MODELS, quad, single } from "./models.ts";

const compare = async (bytes) => compareGltf(await openGlb(bytes), bytes);
const outline = (prim) => prim.children.map(({ name, typeName }) => `${typeName} ${name}`);

test.each(Object.keys(MODELS))("the model “%s” agrees with three.js", async (name) => {
  expect(await compare(glb(MODELS[name]))).toEqual([]);
});

test("the comparison notices a corner that has moved, and a face that is turned over", async () => {
  const theirs = drawnByThree((await loadWithThree(glb(single([quad()])))).pose(0, 0));
  const moved = quad({ POSITION: data("VEC3", [0, 0, 0, 1, 0.001, 0, 1, 2, 0, 0, 2, 0.5]) });
  const turned = quad({}, { indices: data("SCALAR", [0, 2, 1, 0, 2, 3], Uint8Array) });
  for (const primitive of [moved, turned]) {
    const ours = await drawnByUs(await openModel(single([primitive])), 0);
    expect(differences(ours, theirs)).toEqual(["1 of 2 triangles are elsewhere"]);
  }
});

test.each(["EDGEBREAKER", "SEQUENTIAL"])("a rig compressed with Draco’s %s agrees", async (method) => {
  const model = await withDraco(MODELS.rig, method);
  expect(model.json.meshes[0].primitives[0].extensions).toHaveProperty("KHR_draco_mesh_compression");
  expect(await compare(glbOf(model))).toEqual([]);
});

test.each(["EXT", "KHR"])("a rig compressed with %s_meshopt_compression agrees", async (prefix) => {
  const { json, binary } = await withMeshopt(MODELS.rig);
  const renamed = JSON.parse(JSON.stringify(json).replaceAll("EXT_meshopt", `${prefix}_meshopt`));
  expect(JSON.stringify(renamed.bufferViews)).toContain(`${prefix}_meshopt_compression`);
  expect(await compareGltf(await openGlb(glbOf({ json: renamed, binary })), glbOf({ json, binary }))).toEqual(
    [],
  );
});

test("a node is one prim, split by material, and a repeated mesh is instanced", async () => {
  const stage = await openModel(MODELS.shapes);
  expect([stage.metadata("upAxis"), stage.metadata("metersPerUnit")]).toEqual(["Y", 1]);
  expect(outline(stage.defaultPrim)).toEqual([
    "Xform Cart",
    "Mesh Node_3",
    "Xform Wires",
    "PointInstancer Trees",
    "Mesh Corner",
    "Scope Materials",
  ]);
  expect(outline(stage.primAt("/Scene/Cart/Mesh"))).toEqual(["GeomSubset Wood", "GeomSubset Iron"]);
  const [first, second] = ["Wheel", "Wheel_1"].map((name) => stage.primAt(`/Scene/Cart/${name}`));
  expect([first.metadata("displayName"), second.metadata("displayName")]).toEqual([undefined, "Wheel"]);
  expect(first.prototypeId).toBeDefined();
  expect(second.prototypeId).toBe(first.prototypeId);
  expect(stage.diagnostics).toEqual([]);
});

test("vertices that no face uses take no room", async () => {
  const mesh = (
    await openModel(single([quad({}, { indices: data("SCALAR", [0, 1, 2], Uint8Array) })]))
  ).primAt("/Scene/Thing");
  expect(boundsAt(0)(mesh)).toEqual({ min: [0, 0, 0], max: [1, 2, 0] });
});

test("a node keeps its name, where a prim of our own wants it too", async () => {
  const stage = await openModel({
    ...single([quad({}, { material: 0 })]),
    nodes: [{ name: "Materials", mesh: 0 }],
    materials: [{}],
  });
  expect(outline(stage.defaultPrim)).toEqual(["Mesh Materials", "Scope Materials_1"]);
});

test("a USD layer can reference a model, and choose its animation", async () => {
  const stage = await stageOf(
    `(endTimeCode = 500)\ndef "Hero" (references = @rig.glb@; variants = { string animation = "Grow" }) {}`,
    { "rig.glb": glb(MODELS.rig) },
  );
  const theirs = drawnByThree((await loadWithThree(glb(MODELS.rig))).pose(1, 0.5));
  expect(differences(await drawnByUs(stage, 12), theirs, 1e-3)).toEqual([]);
  expect([stage.endTimeCode, stage.diagnostics]).toEqual([500, []]);
});
