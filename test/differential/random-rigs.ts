import { prim, valuesOf } from "./random-values.ts";

const JOINTS = ["hip", "hip/knee", "hip/knee/skipped/toe", "hip/tail", "prop"];
const SHAPES = ["smile", "frown", "blink"];
const BINDS = ['apiSchemas = ["SkelBindingAPI"]'];
const POINTS = 4;

/** A SkelRoot's text, with its animation bound on it or on the skeleton. */
export function randomRig(dice, name, path) {
  const { number, tuple, list, quaternion, matrix, constant, attribute, transform } = valuesOf(dice);

  function animation() {
    const [joints, shapes] = [dice.some([...JOINTS, "stranger"], 6), dice.some(SHAPES, 3)];
    return prim('def SkelAnimation "Moves"', [
      `uniform token[] joints = ${JSON.stringify(joints)}`,
      attribute("float3[] translations", () => list(joints.length, () => tuple())),
      attribute("quatf[] rotations", () => list(joints.length, quaternion)),
      dice.chance(0.9) && attribute("half3[] scales", () => list(joints.length, () => tuple(0.5, 2))),
      `uniform token[] blendShapes = ${JSON.stringify(shapes)}`,
      attribute("float[] blendShapeWeights", () => list(shapes.length, () => number(-0.5, 1.5))),
    ]);
  }

  function blendShape(shape) {
    const indices = dice.chance(0.5) && dice.some([0, 1, 2, 3], 3);
    const offsets = () => list(indices.length ?? POINTS, () => tuple(-0.5, 0.5));
    const inbetweens = dice.chance(0.6) ? dice.some([-0.25, 0.25, 0.5, 1.25], 3) : [];
    return prim(`def BlendShape "${shape}"`, [
      `uniform vector3f[] offsets = ${offsets()}`,
      dice.chance(0.7) && `uniform vector3f[] normalOffsets = ${offsets()}`,
      indices && `uniform int[] pointIndices = [${indices}]`,
      inbetweens.map((weight, i) => [
        `uniform vector3f[] inbetweens:part${i} = ${offsets()} (weight = ${weight})`,
        dice.chance(0.5) && `uniform vector3f[] inbetweens:part${i}:normalOffsets = ${offsets()}`,
      ]),
    ]);
  }

  function influences(isRigid) {
    const order = dice.chance(0.5) && dice.some(JOINTS, 4);
    const shares = dice.pick([[1], [0.3, 0.7], [0.5, 0, 0.4]]);
    const count = shares.length * (isRigid ? 1 : POINTS);
    const form = `(\nelementSize = ${shares.length}\ninterpolation = "${isRigid ? "constant" : "vertex"}"\n)`;
    return [
      order && `uniform token[] skel:joints = ${JSON.stringify(order)}`,
      `int[] primvars:skel:jointIndices = ${list(count, () => dice.below((order || JOINTS).length))} ${form}`,
      `float[] primvars:skel:jointWeights = ${list(count, (i) => shares[i % shares.length])} ${form}`,
      dice.chance(0.7) && `matrix4d primvars:skel:geomBindTransform = ${matrix()}`,
      dice.chance(0.5) && 'uniform token primvars:skel:skinningMethod = "dualQuaternion"',
    ];
  }

  function mesh(meshPath, bindings) {
    const shapes = dice.chance(0.6) && dice.some(SHAPES, 3);
    const lines = [
      transform(),
      "int[] faceVertexCounts = [4]\nint[] faceVertexIndices = [0, 1, 2, 3]",
      'uniform token subdivisionScheme = "none"',
      `point3f[] points = ${list(POINTS, () => tuple())}`,
      `normal3f[] normals = ${list(POINTS, () => tuple(1, 2))}`,
      dice.chance(0.7) && `float3[] extent = [${tuple(-9, -4)}, ${tuple(4, 9)}]`,
      shapes && `uniform token[] skel:blendShapes = ${JSON.stringify(shapes)}`,
      shapes && `rel skel:blendShapeTargets = [${shapes.map((shape) => `<${meshPath}/${shape}>`)}]`,
      (shapes || []).map(blendShape),
      bindings,
    ];
    return prim(`def Mesh "${meshPath.split("/").at(-1)}"`, lines, BINDS);
  }

  const source = `rel skel:animationSource = <${path}/Moves>`;
  const isInherited = dice.chance(0.5);
  const skeleton = [
    // usd-core leaves a skeleton's own animation out of its root's extent.
    transform({ write: constant }),
    `uniform token[] joints = ${JSON.stringify(JOINTS)}`,
    ["bind", "rest"].map((pose) => `uniform matrix4d[] ${pose}Transforms = ${list(JOINTS.length, matrix)}`),
    !isInherited && source,
  ];
  const props = [
    transform(),
    influences(true),
    mesh(`${path}/Props/Hat`),
    dice.chance(0.3) && mesh(`${path}/Props/Loose`, "rel skel:skeleton = None"),
  ];
  const lines = [
    transform(),
    `rel skel:skeleton = <${path}/Bones>`,
    isInherited && source,
    animation(),
    prim('def Skeleton "Bones"', skeleton, BINDS),
    dice.chance(0.9) && mesh(`${path}/Body`, influences(dice.chance(0.2))),
    dice.chance(0.5) && prim('def Xform "Props"', props, BINDS),
  ];
  return prim(`def SkelRoot "${name}"`, lines, BINDS);
}
