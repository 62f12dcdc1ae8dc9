import { readGprim } from "../../../src/scene/geometry/index.ts";
import { skinOf } from "../../../src/scene/skeleton/index.ts";
import { stageOf } from "../../usd/memory-stage.ts";
import { chunks, TRIANGLE } from "../render-scene/read-render-scene.ts";

export const shifted = (x, y, z) => `((1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 0), (${x}, ${y}, ${z}, 1))`;
export const QUARTER_TURN = "(0.70710678, 0, 0, 0.70710678)";

export const influences = (joints, weights, size = 1, interpolation = "constant") => `
  int[] primvars:skel:jointIndices = [${joints}] (elementSize = ${size}\n interpolation = "${interpolation}")
  float[] primvars:skel:jointWeights = [${weights}] (elementSize = ${size}\n interpolation = "${interpolation}")
`;

export const posed = (joint, translation, rotation = "(1, 0, 0, 0)", scale = "(1, 1, 1)") => `
  uniform token[] joints = ["${joint}"]
  float3[] translations = [${translation}]
  quatf[] rotations = [${rotation}]
  half3[] scales = [${scale}]
`;

/** An arm at the origin, and its hand one unit along x. */
export const ARM = `
  uniform token[] joints = ["arm", "arm/hand"]
  uniform matrix4d[] bindTransforms = [${shifted(0, 0, 0)}, ${shifted(1, 0, 0)}]
  uniform matrix4d[] restTransforms = [${shifted(0, 0, 0)}, ${shifted(1, 0, 0)}]
`;

/** A SkelRoot whose mesh is a triangle, with corners at the origin and one unit along x and y. */
export const rig = ({ mesh = "", animation = "", skeleton = ARM, root = "", type = "Mesh" }) => `
  def SkelRoot "R" {
    rel skel:skeleton = </R/S>
    rel skel:animationSource = </R/A>
    ${root}
    def Skeleton "S" {\n${skeleton}\n}
    def SkelAnimation "A" {\n${animation}\n}
    def ${type} "M" { ${TRIANGLE} uniform token subdivisionScheme = "none"\n${mesh}\n}
  }`;

export async function skinned(text, time = 0, path = "/R/M") {
  const prim = (await stageOf(text)).primAt(path);
  const messages = [];
  const skin = skinOf(prim, ({ message }) => messages.push(message));
  const authored = readGprim(prim, time).build();
  // Twice, as in playback.
  const [, { points, normals }] = [0, 1].map(() => skin?.deform(authored, time) ?? authored);
  return { skin, messages, points: chunks(points, 3), normals: normals && chunks(normals.values, 3) };
}
