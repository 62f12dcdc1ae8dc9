import { describe, expect, test } from "vitest";
import { boundsAt } from "../../../src/scene/index.ts";
import { stageOf } from "../../usd/memory-stage.ts";
import { moved } from "../render-scene/read-render-scene.ts";
import { ARM, influences, posed, QUARTER_TURN, rig, shifted, skinned } from "./rig.ts";

const ON_HAND = influences("1", "1");
const LIFTED = posed("arm/hand", "(1, 0, 5)");
const TURNED = posed("arm/hand", "(1, 0, 0)", QUARTER_TURN);
const DUAL = 'uniform token primvars:skel:skinningMethod = "dualQuaternion"\n';
const HALVES = influences("0, 1", "0.5, 0.5", 2);

describe("skinning carries the point at the origin", () => {
  test.each([
    ["nowhere at rest", { mesh: ON_HAND }, [0, 0, 0]],
    [
      "with a joint whose parent the animation leaves at rest",
      { mesh: ON_HAND, animation: LIFTED },
      [0, 0, 5],
    ],
    ["with a joint's parent", { mesh: ON_HAND, animation: posed("arm", "(0, 2, 0)") }, [0, 2, 0]],
    [
      "nowhere if the animation lacks a channel",
      { mesh: ON_HAND, animation: LIFTED.replace(/half3.*/, "") },
      [0, 0, 0],
    ],
    ["by inherited influences", { root: ON_HAND, animation: LIFTED }, [0, 0, 5]],
    [
      "in the mesh's own joint order",
      { mesh: `${influences("0", "1")} uniform token[] skel:joints = ["arm/hand"]`, animation: LIFTED },
      [0, 0, 5],
    ],
    [
      "by indexed influences",
      {
        mesh: `${influences("0, 1", "1")} int[] primvars:skel:jointIndices:indices = [1]`,
        animation: LIFTED,
      },
      [0, 0, 5],
    ],
    [
      "from where it was bound",
      {
        mesh: `${ON_HAND} matrix4d primvars:skel:geomBindTransform = ${shifted(3, 0, 0)}`,
        animation: TURNED,
      },
      [1, 2, 0],
    ],
    [
      "from the skeleton's space into its own",
      { mesh: ON_HAND + moved(0, 1, 0), skeleton: ARM + moved(4, 0, 0) },
      [4, -1, 0],
    ],
    ["along a chord, linearly", { mesh: HALVES, animation: TURNED }, [0.5, -0.5, 0]],
    [
      "along an arc, by dual quaternions",
      { mesh: HALVES + DUAL, animation: TURNED },
      [0.2929, -Math.SQRT1_2, 0],
    ],
    [
      "by dual quaternions that stretch",
      { mesh: ON_HAND + DUAL, animation: posed("arm/hand", "(1, 0, 0)", QUARTER_TURN, "(-3, 1, 1)") },
      [1, 3, 0],
    ],
  ])("%s", async (_, parts, expected) => {
    const { points, messages } = await skinned(rig(parts));
    expect(points[0]).toEqual(expected.map((value) => expect.closeTo(value, 3)));
    expect(messages).toEqual([]);
  });
});

test("each point follows its own joint, and so do the normals at its corners", async () => {
  const mesh = `${influences("0, 0, 1", "1, 1, 1", 1, "vertex")} normal3f[] normals = [(1, 0, 0)] (interpolation = "uniform")`;
  const { points, normals } = await skinned(rig({ mesh, animation: TURNED }));
  expect(points.map(String)).toEqual(["0,0,0", "1,0,0", "0,-1,0"]);
  expect(normals.map(String)).toEqual(["1,0,0", "1,0,0", "0,1,0"]);
});

test("a curve is skinned at its control points, and keeps a normal that belongs to none", async () => {
  const mesh = `${influences("0, 0, 1", "1, 1, 1", 1, "vertex")} int[] curveVertexCounts = [3]
    uniform token type = "linear"
    normal3f[] normals = [(0, 0, 1)] (interpolation = "uniform")`;
  const { points, normals } = await skinned(rig({ type: "BasisCurves", mesh, animation: LIFTED }));
  expect([points[2], normals]).toEqual([[0, 1, 5], [[0, 0, 1]]]);
});

test("a shape is skinned rigidly", async () => {
  const { points } = await skinned(rig({ type: "Cube", mesh: ON_HAND, animation: LIFTED }));
  expect(new Set(points.map(([, , z]) => z))).toEqual(new Set([4, 6]));
});

test("each instance of a rig follows the animation that is bound above it", async () => {
  const actor = (name, height) => `def SkelAnimation "${name}Moves" { ${posed("arm", `(0, 0, ${height})`)} }
    def Xform "${name}" (instanceable = true\n references = </R>) { rel skel:animationSource = </${name}Moves> }`;
  const text =
    `${rig({ mesh: ON_HAND }).replace(/rel skel:anim.*/, "")} ${actor("Low", 1)} ${actor("High", 9)}`.replaceAll(
      "def Xform",
      "def SkelRoot",
    );
  expect((await skinned(text, 0, "/Low/M")).points[0]).toEqual([0, 0, 1]);
  expect((await skinned(text, 0, "/High/M")).points[0]).toEqual([0, 0, 9]);
});

test.each([
  ["outside a SkelRoot", rig({ mesh: ON_HAND }).replace("SkelRoot", "Xform")],
  ["that cuts off its skeleton", rig({ mesh: `${ON_HAND} rel skel:skeleton = None` })],
  ["with no influences", rig({})],
])("a mesh %s has no skin", async (_, text) => {
  expect(await skinned(text)).toMatchObject({ skin: undefined, messages: [] });
});

const WALKS =
  'double3 xformOp:translate.timeSamples = { 0: (0, 0, 0), 10: (10, 0, 0) }\n uniform token[] xformOpOrder = ["xformOp:translate"]';

test.each([
  ["a still pose", { animation: LIFTED }, false],
  ["a moving root", { root: WALKS }, false],
  ["a moving skeleton", { skeleton: ARM + WALKS }, true],
  [
    "an animated joint",
    { animation: `${LIFTED} float3[] translations.timeSamples = { 0: [(0, 0, 0)], 1: [(1, 0, 0)] }` },
    true,
  ],
])("with %s, whether the skin might vary", async (_, parts, expected) => {
  expect((await skinned(rig({ mesh: ON_HAND, ...parts }))).skin.mightVary).toBe(expected);
});

test.each([
  [{ mesh: influences("2", "1") }, "it uses joint 2, but has 2 joints"],
  [
    { mesh: influences("1, 1", "1, 1", 1, "vertex") },
    "it has 2 jointIndices and 2 jointWeights, but needs 3 of each",
  ],
  [{ mesh: influences("1", "1", 1, "uniform") }, "its joint influences are uniform, not constant or vertex"],
  [{ mesh: "int[] primvars:skel:jointIndices = [1]" }, "it needs both jointIndices and jointWeights"],
  [{ mesh: `${ON_HAND} rel skel:skeleton = </Gone>` }, "/Gone is not a Skeleton"],
  [{ skeleton: ARM.replace(/.*bindT.*/, "") }, "/R/S has 2 joints but 0 bindTransforms"],
  [{ skeleton: ARM.replace(/.*restT.*/, "") }, "/R/S has 2 joints but 0 restTransforms"],
  [
    { skeleton: ARM.replace('"arm", "arm/hand"', '"arm/hand", "arm"') },
    "/R/S lists the joint arm/hand before its parent",
  ],
])("a broken rig is drawn unskinned, with one warning: %#", async (parts, problem) => {
  const { points, messages } = await skinned(rig({ mesh: ON_HAND, animation: LIFTED, ...parts }));
  expect(messages).toEqual([`/R/M is drawn unskinned: ${problem}.`]);
  expect(points[0]).toEqual([0, 0, 0]);
});

test("a skeleton is bounded by its joints, and its root by those and the reach of the skin", async () => {
  const mesh = `${ON_HAND} float3[] extent = [(0, 0, 0), (1, 2, 0)]`;
  const stage = await stageOf(rig({ mesh, animation: LIFTED, skeleton: ARM + WALKS }));
  const boundsOf = boundsAt(10);
  expect(boundsOf(stage.primAt("/R/S"))).toEqual({ min: [10, 0, 0], max: [11, 0, 5] });
  expect(boundsOf(stage.primAt("/R"))).toEqual({ min: [8, -2, -2], max: [13, 2, 7] });
});

test("an animation that is bound on the mesh plays, unless the skeleton has a binding of its own", async () => {
  const text = (skeleton) =>
    rig({
      animation: posed("arm", "(0, 5, 0)"),
      mesh: `${influences([0], [1])} rel skel:animationSource = </R/A>`,
      skeleton: `${ARM}${skeleton}`,
    }).replace("rel skel:animationSource = </R/A>", "");
  expect((await skinned(text(""))).points[0]).toEqual([0, 5, 0]);
  expect((await skinned(text("rel skel:animationSource = None"))).points[0]).toEqual([0, 0, 0]);
});
