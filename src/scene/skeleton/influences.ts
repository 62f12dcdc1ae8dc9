import { type Attribute, asNumber, asNumbers, asString, type TimeCode } from "../../usd/index.ts";
import { identity, type Matrix } from "../space/xform-ops.ts";
import type { Binding } from "./binding.ts";
import { BrokenRig } from "./broken-rig.ts";

/** Which joints move each point, and how much. */
export interface Influences {
  readonly joints: ArrayLike<number>;
  readonly weights: ArrayLike<number>;
  readonly perPoint: number;
  /** Every point has the same ones, which are listed once. */
  readonly isRigid: boolean;
}

export function geomBindTransform(binding: Binding, time: TimeCode): Matrix {
  const cells = asNumbers(binding.geomBindTransform?.get(time));
  return cells?.length === 16 ? [...cells] : identity();
}

/** Indices repeat an element for each point, so a small file could ask for billions of influences. */
const MAX_INDEXED = 256;

function readPrimvar(attribute: Attribute, pointCount: number, time: TimeCode) {
  const size = asNumber(attribute.metadata("elementSize")) ?? 1;
  const interpolation = asString(attribute.metadata("interpolation")) ?? "constant";
  const values = asNumbers(attribute.get(time)) ?? [];
  const indices = asNumbers(attribute.prim.get(`${attribute.name}:indices`, time));
  if (size < 1) throw new BrokenRig(`its ${attribute.name} has an elementSize of ${size}`);
  if (indices && indices.length > Math.max(1, pointCount))
    throw new BrokenRig(`its ${attribute.name} has ${indices.length} indices for ${pointCount} points`);
  if (indices && size > MAX_INDEXED)
    throw new BrokenRig(`its ${attribute.name} is indexed, with an elementSize over ${MAX_INDEXED}`);
  const flat =
    indices && [...indices].flatMap((index) => [...values.slice(index * size, (index + 1) * size)]);
  return { size, interpolation, values: flat ?? values };
}

export function readInfluences(
  binding: Binding,
  pointCount: number,
  jointCount: number,
  time: TimeCode,
): Influences {
  const { jointIndices, jointWeights } = binding;
  if (!jointIndices || !jointWeights) throw new BrokenRig("it needs both jointIndices and jointWeights");
  const [joints, weights] = [
    readPrimvar(jointIndices, pointCount, time),
    readPrimvar(jointWeights, pointCount, time),
  ];
  const { size, interpolation } = joints;
  if (size !== weights.size || interpolation !== weights.interpolation)
    throw new BrokenRig("its jointIndices and jointWeights differ in elementSize or interpolation");
  const isRigid = interpolation === "constant";
  if (!isRigid && interpolation !== "vertex")
    throw new BrokenRig(`its joint influences are ${interpolation}, not constant or vertex`);
  const needed = size * (isRigid ? 1 : pointCount);
  if (joints.values.length !== needed || weights.values.length !== needed) {
    const found = `${joints.values.length} jointIndices and ${weights.values.length} jointWeights`;
    throw new BrokenRig(`it has ${found}, but needs ${needed} of each`);
  }
  for (let at = 0; at < needed; at++) {
    const joint = joints.values[at] ?? 0;
    if (!(joint >= 0 && joint < jointCount))
      throw new BrokenRig(`it uses joint ${joint}, but has ${jointCount} joints`);
  }
  return { joints: joints.values, weights: weights.values, perPoint: size, isRigid };
}
