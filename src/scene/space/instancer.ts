import { mat4 } from "gl-matrix";
import { asNumbers, ListOp, type Prim, type TimeCode } from "../../usd/index.ts";
import { type Rate, rateOf } from "./velocities.ts";
import { identity, type Matrix } from "./xform-ops.ts";

const VALUES = [
  "protoIndices",
  "positions",
  "orientations",
  "orientationsf",
  "scales",
  "ids",
  "invisibleIds",
];
const RATES = ["velocities", "angularVelocities"];

export function instancesMightVary(instancer: Prim): boolean {
  return (
    VALUES.some((name) => instancer.attribute(name)?.mightVary) ||
    RATES.some((name) => instancer.attribute(name)?.timeSamples.length)
  );
}

/** A point instancer's instances at one time. */
export interface Instances {
  /** Why some or all are left out, if so. */
  readonly problem: string | undefined;
  /** For each prototype, the indices of its visible instances. */
  readonly byPrototype: readonly Uint32Array[];
  /** An instance's matrix in the instancer's space. The next call overwrites it. */
  matrixOf(index: number): Matrix;
}

function readArrays(instancer: Prim, time: TimeCode) {
  const held = (name: string) => asNumbers(instancer.attribute(name)?.get(time, "held")) ?? [];
  const protoIndices = held("protoIndices");
  const turns = held("orientationsf").length > 0 ? "orientationsf" : "orientations";
  const rate = (name: string, of: string) => rateOf(instancer, name, of, protoIndices.length, time);
  const velocities = rate("velocities", "positions");
  const spins = rate("angularVelocities", turns);
  // Rates take the place of interpolation, for all three arrays.
  const read = velocities || spins ? held : (name: string) => asNumbers(instancer.get(name, time)) ?? [];
  return {
    protoIndices,
    positions: read("positions"),
    scales: read("scales"),
    orientations: read(turns),
    velocities,
    accelerations: velocities && rate("accelerations", "velocities"),
    spins,
  };
}

type Arrays = ReturnType<typeof readArrays>;

function disagreement(arrays: Arrays): string | undefined {
  const count = arrays.protoIndices.length;
  const sizes = [
    ["positions", 3],
    ["scales", 3],
    ["orientations", 4],
  ] as const;
  const wrong = sizes.find(
    ([name, size]) =>
      arrays[name].length !== count * size && (name === "positions" || arrays[name].length > 0),
  );
  return wrong && `it has ${count} protoIndices but ${arrays[wrong[0]].length / wrong[1]} ${wrong[0]}`;
}

function hiddenIds(instancer: Prim, time: TimeCode): Set<number> {
  const inactive = instancer.metadata("inactiveIds");
  const hidden = inactive instanceof ListOp ? inactive.applyTo([], Number).map(Number) : asNumbers(inactive);
  return new Set([...(hidden ?? []), ...(asNumbers(instancer.get("invisibleIds", time)) ?? [])]);
}

function group(instancer: Prim, protoIndices: ArrayLike<number>, time: TimeCode) {
  const hidden = hiddenIds(instancer, time);
  const ids = hidden.size > 0 ? (asNumbers(instancer.get("ids", time)) ?? []) : undefined;
  const groups = (instancer.relationship("prototypes")?.targets ?? []).map((): number[] => []);
  let problem: string | undefined;
  for (let i = 0; i < protoIndices.length; i++) {
    const members = groups[protoIndices[i] ?? 0];
    if (!members) problem ??= `instance ${i} uses prototype ${protoIndices[i]}, but it has ${groups.length}`;
    else if (!ids || !hidden.has(ids[i] ?? i)) members.push(i);
  }
  return { problem, byPrototype: groups.map((members) => Uint32Array.from(members)) };
}

const turn = identity();

/** An angular velocity's direction is the axis, and its length is in degrees a second. */
function spin(matrix: Matrix, { values, seconds }: Rate, at: number): void {
  const axis = [values[at] ?? 0, values[at + 1] ?? 0, values[at + 2] ?? 0];
  const radians = (Math.hypot(...axis) * seconds * Math.PI) / 180;
  if (mat4.fromRotation(turn, radians, axis)) mat4.multiply(matrix, turn, matrix);
}

/** Allocates nothing for each instance, because there may be millions. */
function placer({ positions, scales, orientations, velocities, accelerations, spins }: Arrays) {
  const matrix = identity();
  const [orientation, scale, origin] = [new Float64Array(4), new Float64Array(3), new Float64Array(3)];
  const seconds = velocities?.seconds ?? 0;
  const [isScaled, isTurned] = [scales.length > 0, orientations.length > 0];
  return (index: number): Matrix => {
    const at = index * 3;
    for (let i = 0; i < 3; i++) {
      scale[i] = isScaled ? (scales[at + i] ?? 1) : 1;
      orientation[i] = isTurned ? (orientations[index * 4 + 1 + i] ?? 0) : 0;
    }
    orientation[3] = isTurned ? (orientations[index * 4] ?? 1) : 1;
    mat4.fromRotationTranslationScale(matrix, orientation, origin, scale);
    if (spins) spin(matrix, spins, at);
    for (let i = 0; i < 3; i++) {
      const velocity =
        (velocities?.values[at + i] ?? 0) + ((accelerations?.values[at + i] ?? 0) * seconds) / 2;
      matrix[12 + i] = (positions[at + i] ?? 0) + velocity * seconds;
    }
    return matrix;
  };
}

export function readInstances(instancer: Prim, time: TimeCode): Instances {
  const arrays = readArrays(instancer, time);
  const problem = disagreement(arrays);
  const groups = problem ? { problem, byPrototype: [] } : group(instancer, arrays.protoIndices, time);
  return { ...groups, matrixOf: placer(arrays) };
}
