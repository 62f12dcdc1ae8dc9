import { quat } from "gl-matrix";

/** Each joint's parent and offset, in metres. It faces +Z. */
const PERSON = {
  root: [undefined, [0, 0, 0]],
  hips: ["root", [0, 1, 0]],
  chest: ["hips", [0, 0.45, 0]],
  head: ["chest", [0, 0.15, 0]],
  ...Object.fromEntries(
    Object.entries({ L: 1, R: -1 }).flatMap(([side, x]) => [
      [`thigh${side}`, ["hips", [0.1 * x, -0.04, 0]]],
      [`shin${side}`, [`thigh${side}`, [0, -0.44, 0]]],
      [`foot${side}`, [`shin${side}`, [0, -0.44, 0]]],
      [`toe${side}`, [`foot${side}`, [0, -0.06, 0.14]]],
      [`arm${side}`, ["chest", [0.2 * x, 0, 0]]],
      [`forearm${side}`, [`arm${side}`, [0, -0.3, 0]]],
      [`hand${side}`, [`forearm${side}`, [0, -0.27, 0]]],
      // A control chain that is longer than a leg, and moves no skin.
      [`control${side}`, ["root", [0.1 * x, 1.1, 0.5]]],
      [`controlKnee${side}`, [`control${side}`, [0, -0.55, 0]]],
      [`controlFoot${side}`, [`controlKnee${side}`, [0, -0.55, 0]]],
    ]),
  ),
};

export const ANIMAL = {
  ...PERSON,
  chest: ["hips", [0, -0.04, 1]],
  head: ["chest", [0, 0.2, 0.3]],
  ...Object.fromEntries(
    ["forearmL", "forearmR", "handL", "handR"].map((name) => [name, [PERSON[name][0], [0, -0.45, 0]]]),
  ),
};

export const ramp = (time, from, to) => Math.max(0, Math.min(1, (time - from) / (to - from)));
const radians = (degrees) => (degrees * Math.PI) / 180;

/** Both legs bent, with the hips as low as keeps the feet down. Negative pitch swings a limb forwards. */
export const bent = (thigh, shin) => ({
  y: 0.44 * (Math.cos(radians(thigh)) + Math.cos(radians(shin)) - 2),
  pitch: Object.fromEntries(
    ["L", "R"].flatMap((side) => [
      [`thigh${side}`, -thigh],
      [`shin${side}`, thigh + shin],
      [`foot${side}`, -shin],
    ]),
  ),
});

/** The legs after a number of steps. The knee bends as its leg swings forwards. */
export function striding(steps, degrees) {
  const leg = (side, phase) => {
    const knee = 2 * degrees * Math.max(0, Math.cos(phase)) * Math.min(1, steps);
    return [
      [`thigh${side}`, -degrees * Math.sin(phase) - knee / 2],
      [`shin${side}`, knee],
    ];
  };
  return { pitch: Object.fromEntries([...leg("L", steps * Math.PI), ...leg("R", (steps + 1) * Math.PI)]) };
}

/**
 * A skinned figure whose joints have only numbers for names. `poseAt` takes seconds, and gives the hips' offset (`y`,
 * `z`), their `yaw`, and each joint's `pitch` in degrees. Time codes are 20 to the second.
 */
export function mannequin(name, seconds, poseAt, { body = PERSON, ops = "", extra = "" } = {}) {
  const names = Object.keys(body);
  const lineOf = (joint) => (joint ? [...lineOf(body[joint][0]), joint] : []);
  const joints = JSON.stringify(
    names.map((joint) =>
      lineOf(joint)
        .map((each) => `n${names.indexOf(each)}`)
        .join("/"),
    ),
  );
  const matrix = (offset) => `((1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 0), (${offset}, 1))`;
  const placeOf = (joint) =>
    [0, 1, 2].map((axis) => lineOf(joint).reduce((sum, each) => sum + body[each][1][axis], 0));
  const poses = Array.from({ length: seconds * 20 + 1 }, (_, frame) => poseAt(frame / 20));
  const samples = (valueFor) =>
    `{ ${poses.map((pose, frame) => `${frame}: [${names.map((joint) => `(${valueFor(joint, pose)})`)}]`)} }`;
  const rotation = (joint, { pitch = {}, yaw = 0 }) => {
    const [x, y, z, w] = quat.fromEuler([0, 0, 0, 1], pitch[joint] ?? 0, joint === "hips" ? yaw : 0, 0);
    return [w, x, y, z].map((part) => part.toFixed(5));
  };
  const skin = names.filter((joint) => !/root|control/.test(joint));
  return `def SkelRoot "${name}" (prepend apiSchemas = ["SkelBindingAPI"]) {
    ${ops}
    rel skel:skeleton = </${name}/Skeleton>
    rel skel:animationSource = </${name}/Animation>
    def Skeleton "Skeleton" {
      uniform token[] joints = ${joints}
      uniform matrix4d[] bindTransforms = [${names.map((joint) => matrix(placeOf(joint)))}]
      uniform matrix4d[] restTransforms = [${names.map((joint) => matrix(body[joint][1]))}]
    }
    def SkelAnimation "Animation" {
      uniform token[] joints = ${joints}
      half3[] scales = [${names.map(() => "(1, 1, 1)")}]
      float3[] translations.timeSamples = ${samples((joint, { y = 0, z = 0 }) => (joint === "hips" ? [0, 1 + y, z] : body[joint][1]))}
      quatf[] rotations.timeSamples = ${samples(rotation)}
    }
    def Mesh "Mesh" {
      point3f[] points = [${skin.map((joint) => `(${placeOf(joint)})`)}]
      int[] faceVertexCounts = [${skin.length}]
      int[] faceVertexIndices = [${[...skin.keys()]}]
      int[] primvars:skel:jointIndices = [${skin.map((joint) => names.indexOf(joint))}] (interpolation = "vertex")
      float[] primvars:skel:jointWeights = [${skin.map(() => 1)}] (interpolation = "vertex")
    }
    ${extra}
  }`;
}
