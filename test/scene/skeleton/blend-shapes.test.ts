import { expect, test } from "vitest";
import { influences, posed, QUARTER_TURN, rig, skinned } from "./rig.ts";

const weighted = (weight) => `uniform token[] blendShapes = ["other", "smile"]
  float[] blendShapeWeights = [9, ${weight}]\n`;

const smile = (body) => `uniform token[] skel:blendShapes = ["smile"]
  rel skel:blendShapeTargets = </R/M/Smile>
  def BlendShape "Smile" {\n${body}\n}\n`;

const FIRST_POINT = "uniform int[] pointIndices = [0]\n uniform vector3f[] offsets = [(4, 0, 0)]\n";

test.each([
  [-0.5, [0, -2, 0]],
  [0.25, [0, 1, 0]],
  [0.75, [2, 1, 0]],
  [1, [4, 0, 0]],
  [1.5, [8, -2, 0]],
])("at the weight %d, a point is between or beyond the nearest shapes", async (weight, expected) => {
  const mesh = smile(`${FIRST_POINT} uniform vector3f[] inbetweens:half = [(0, 2, 0)] (weight = 0.5)`);
  const { points } = await skinned(rig({ mesh, animation: weighted(weight) }));
  expect(points).toEqual([expected, [1, 0, 0], [0, 1, 0]]);
});

test("offsets move points and normals before the joints do", async () => {
  const mesh = `${smile(`${FIRST_POINT} uniform vector3f[] normalOffsets = [(1, 0, -1)]`)} ${influences("0", "1")}
    normal3f[] normals = [(0, 0, 1), (0, 0, 1), (0, 0, 1)] (interpolation = "faceVarying")`;
  const { points, normals } = await skinned(
    rig({ mesh, animation: weighted(1) + posed("arm", "(0, 0, 0)", QUARTER_TURN) }),
  );
  expect(points[0]).toEqual([0, 4, 0]);
  expect(normals.map(String)).toEqual(["0,1,0", "0,0,1", "0,0,1"]);
});

test("animated weights make a skin vary", async () => {
  const animation = `${weighted(0)} float[] blendShapeWeights.timeSamples = { 0: [0, 0], 4: [0, 1] }`;
  const { skin, points } = await skinned(rig({ mesh: smile(FIRST_POINT), animation }), 1);
  expect([skin.mightVary, points[0]]).toEqual([true, [1, 0, 0]]);
});

test.each([
  [smile("uniform vector3f[] offsets = [(1, 0, 0)]"), "/R/M/Smile has 1 offsets for 3 points"],
  [smile(FIRST_POINT.replace("[0]", "[3]")), "/R/M/Smile moves point 3, but there are 3 points"],
  [smile("").replace("def BlendShape", "def Scope"), "/R/M/Smile is not a BlendShape"],
  ['uniform token[] skel:blendShapes = ["smile"]', "it has 1 blendShapes but 0 blendShapeTargets"],
])("a broken blend shape gets one warning: %#", async (mesh, problem) => {
  const { points, messages } = await skinned(rig({ mesh, animation: weighted(1) }));
  expect(messages).toEqual([`/R/M is drawn unskinned: ${problem}.`]);
  expect(points[0]).toEqual([0, 0, 0]);
});
