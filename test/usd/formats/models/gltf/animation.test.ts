import { Box3 } from "three";
import { expect, test } from "vitest";
import { EMPTY_DRAFT } from "../../../../../src/authoring/edits/index.ts";
import { overlayText } from "../../../../../src/authoring/saving/index.ts";
import { narrate } from "../../../../../src/narration/index.ts";
import { boundsAt } from "../../../../../src/scene/index.ts";
import { openStage } from "../../../../../src/usd/index.ts";
import { memoryReader } from "../../../memory-stage.ts";
import { drawnByThree, drawnByUs } from "../oracle/primitives.ts";
import { loadWithThree } from "../oracle/three-gltf.ts";
import { data, glb, openModel } from "./build.ts";
import { animation, MODELS, quad, single } from "./models.ts";

const choose = (stage, variant) => stage.selectVariant({ path: "/Scene", set: "animation", variant });
const paths = (stage) => [...stage.traverse()].map(({ path }) => path);
const slide = (times, interpolation) =>
  animation("Slide", [0, "translation", times, times.map((_, i) => [i, 0, 0]), interpolation]);

test("animations are variants with valid names, the first selected, and the same prims in each", async () => {
  const stage = await openModel(MODELS.motions);
  const before = paths(stage);
  expect(stage.defaultPrim.variantSets).toEqual([
    { name: "animation", variants: ["Swing", "2_hops", "Swing_2"], selection: "Swing" },
  ]);
  await choose(stage, "2_hops");
  expect(paths(stage)).toEqual(before);
});

test("the timeline is the selected animation’s, under a saved layer too", async () => {
  const model = await openModel(MODELS.motions);
  await choose(model, "Swing_2");
  const files = {
    "words.usda": overlayText(model, EMPTY_DRAFT, "model.glb"),
    "model.glb": glb(MODELS.motions),
  };
  for (const stage of [model, await openStage("words.usda", { reader: memoryReader(files) })]) {
    for (const [variant, end] of Object.entries({ "2_hops": 72, Swing: 48, Swing_2: 36 })) {
      await choose(stage, variant);
      expect(narrate(stage, "en").timeline).toEqual({ start: 0, end, timeCodesPerSecond: 24 });
    }
  }
});

test("a layer over the model may state an end of its own", async () => {
  const files = {
    "words.usda": '#usda 1.0\n(defaultPrim = "Scene"; endTimeCode = 99; subLayers = [@model.glb@])',
    "model.glb": glb(MODELS.motions),
  };
  expect((await openStage("words.usda", { reader: memoryReader(files) })).endTimeCode).toBe(99);
});

test("a lone animation needs no variant, and its time codes are its frames", async () => {
  const stage = await openModel(single([quad()], { animations: [slide([1 / 30, 7 / 30])] }));
  expect([
    stage.defaultPrim.variantSets,
    stage.timeCodesPerSecond,
    stage.startTimeCode,
    stage.endTimeCode,
  ]).toEqual([[], 30, 0, 7]);
});

test("a step holds until its next key", async () => {
  const prim = (await openModel(single([quad()], { animations: [slide([0, 1, 2], "STEP")] }))).primAt(
    "/Scene/Thing",
  );
  expect([12, 23.999, 24, 47, 48].map((time) => prim.get("xformOp:translate", time)[0])).toEqual([
    0, 0, 1, 1, 2,
  ]);
});

test("an animation’s values are not read until it is chosen", async () => {
  const short = animation("Short", [0, "translation", [0, 1], [[0, 0, 0]]]);
  const stage = await openModel(single([quad()], { animations: [slide([0, 1]), short] }));
  await drawnByUs(stage, 0);
  expect(stage.diagnostics).toEqual([]);
  await choose(stage, "Short");
  await drawnByUs(stage, 0);
  expect(stage.diagnostics[0].message).toContain("animations[1].samplers[0] has fewer values than times");
});

test("skins that share a pose share a skeleton, which keeps the joints’ names", async () => {
  const stage = await openModel(MODELS.rig);
  const skeletonOf = (name) => stage.primAt(`/Scene/Figure/${name}`).relationship("skel:skeleton").targets[0];
  expect(["Body", "Coat", "Cape"].map(skeletonOf)).toEqual(
    ["Skeleton", "Skeleton", "Skeleton_1"].map((name) => `/Scene/Figure/${name}`),
  );
  const skeleton = stage.primAt("/Scene/Figure/Skeleton");
  expect([skeleton.get("joints"), skeleton.get("jointNames")]).toEqual([
    ["hips", "hips/arm_L"],
    ["hips", "arm.L"],
  ]);
  expect(stage.primAt("/Scene/Figure/grip/Sword")).toBeDefined();
});

test("a rig’s bounds are those of its pose, with what it carries", async () => {
  const { nodes, ...rest } = MODELS.rig;
  const upright = { ...rest, nodes: nodes.with(0, { ...nodes[0], rotation: undefined }) };
  const figure = (await loadWithThree(glb(upright))).pose(0, 0.5).getObjectByName("Figure");
  const stage = await openModel(upright);
  figure.updateMatrixWorld(true);
  for (const name of ["Body", "Coat"]) {
    const { min, max } = new Box3().setFromPoints(
      drawnByThree(figure.getObjectByName(name)).triangles.flat(),
    );
    const close = (corner) => corner.toArray().map((value) => expect.closeTo(value, 3));
    expect(boundsAt(stage.timeCodesPerSecond / 2)(stage.primAt(`/Scene/Figure/${name}`))).toEqual({
      min: close(min),
      max: close(max),
    });
  }
  const [whole, sword] = ["/Scene/Figure", "/Scene/Figure/grip"].map((path) =>
    boundsAt(0)(stage.primAt(path)),
  );
  expect(whole.min[0]).toBeLessThanOrEqual(sword.min[0]);
});

test("a point follows more than four joints", async () => {
  const each = (values, Type) => data("VEC4", [values, values, values, values], Type);
  const primitive = quad({
    JOINTS_0: each([0, 1, 2, 3], Uint8Array),
    WEIGHTS_0: each([0.125, 0.125, 0.125, 0.125]),
    JOINTS_1: each([4, 255, 255, 255], Uint8Array),
    WEIGHTS_1: each([0.5, 0, 0, 0]),
  });
  const joints = [0, 0, 0, 8, 10].map((z) => ({ translation: [0, 0, z] }));
  const stage = await openModel({
    nodes: [...joints, { mesh: 0, skin: 0 }],
    meshes: [{ primitives: [primitive] }],
    skins: [{ joints: [0, 1, 2, 3, 4] }],
  });
  expect((await drawnByUs(stage, 0)).triangles[0][0].toArray()).toEqual([0, 0, 6]);
});

test("pointers animate a node’s visibility, and any other is named", async () => {
  const pointer = (path) => ({
    sampler: 0,
    target: { path: "pointer", extensions: { KHR_animation_pointer: { pointer: path } } },
  });
  const blink = {
    samplers: [
      { input: data("SCALAR", [0, 1]), output: data("SCALAR", [1, 0], Uint8Array), interpolation: "STEP" },
    ],
    channels: ["/nodes/0/extensions/KHR_node_visibility/visible", "/materials/0/alphaCutoff"].map(pointer),
  };
  const stage = await openModel(single([quad()], { animations: [blink] }));
  expect([23, 24].map((time) => stage.primAt("/Scene/Thing").get("visibility", time))).toEqual([
    "inherited",
    "invisible",
  ]);
  expect(stage.diagnostics.map(({ message }) => message)).toEqual([
    "model.glb animates “/materials/alphaCutoff”, which is shown still.",
  ]);
});

test("nodes that skin one mesh hold the same arrays", async () => {
  const stage = await openModel(MODELS.rig);
  const [body, cape] = ["Body", "Cape"].map((name) => stage.primAt(`/Scene/Figure/${name}`));
  for (const name of ["points", "faceVertexIndices", "primvars:skel:jointWeights"])
    expect(cape.get(name), name).toBe(body.get(name));
});

test("keys that change nothing make no samples, but still count for the length", async () => {
  const still = animation("Still", [0, "translation", [0, 1, 2], Array(3).fill([5, 0, 0])]);
  const stage = await openModel(single([quad()], { animations: [still] }));
  const attribute = stage.primAt("/Scene/Thing").attribute("xformOp:translate");
  expect([attribute.mightVary, attribute.get(9), stage.endTimeCode]).toEqual([false, [5, 0, 0], 48]);
});
