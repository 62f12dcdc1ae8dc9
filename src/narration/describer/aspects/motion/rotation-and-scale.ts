import { mat3, mat4, quat, vec3 } from "gl-matrix";
import type { Matrix, Vector3 } from "../../../../scene/index.ts";
import { runsOf } from "./travel.ts";
import type { MotionEvent } from "./types.ts";

const MIN_DEGREES = 3;
const MIN_GROWTH = 1.05;

const scalesOf = (matrix: Matrix): number[] => [0, 4, 8].map((at) => Math.hypot(...matrix.slice(at, at + 3)));

/** Undefined for a matrix that flattens objects. A mirror image turns as its original does. */
function rotationOf(matrix: Matrix): quat | undefined {
  const scales = scalesOf(matrix);
  const axes = scales.flatMap((scale, axis) =>
    matrix.slice(axis * 4, axis * 4 + 3).map((cell) => cell / scale),
  );
  const handedness = Math.sign(mat3.determinant(axes));
  if (!handedness) return undefined;
  const rotation = quat.fromMat3(
    [0, 0, 0, 1],
    axes.map((cell) => cell * handedness),
  );
  return quat.normalize(rotation, rotation);
}

/** The turn from each matrix to the next, as an axis whose length is in degrees. */
function turnsBetween(matrices: readonly Matrix[]): Vector3[] {
  const rotations = matrices.map(rotationOf);
  const isMirrored = matrices.map((matrix) => mat4.determinant(matrix) < 0);
  return rotations.slice(1).map((now, i) => {
    const before = rotations[i];
    const isFlipped = isMirrored[i] !== isMirrored[i + 1];
    if (!now || !before || isFlipped) return [0, 0, 0];
    const [x = 0, y = 0, z = 0, w = 1] = quat.multiply(
      [0, 0, 0, 1],
      now,
      quat.conjugate([0, 0, 0, 1], before),
    );
    const sine = Math.hypot(x, y, z);
    const factor = sine && (((w < 0 ? -360 : 360) / Math.PI) * Math.atan2(sine, Math.abs(w))) / sine;
    return [x * factor, y * factor, z * factor];
  });
}

export function turningOf(matrices: readonly Matrix[]): MotionEvent | undefined {
  const turns = turnsBetween(matrices);
  const sum: [number, number, number] = [0, 0, 0];
  let [total, furthest] = [0, 0];
  for (const turn of turns) {
    total += vec3.length(turn);
    furthest = Math.max(furthest, vec3.length(vec3.add(sum, sum, turn)));
  }
  const net = vec3.length(sum);
  if (furthest < MIN_DEGREES) return undefined;
  if (net < 0.95 * total) return { kind: net < total / 3 ? "rock" : "twist" };
  if (net < 345) return { kind: "turn", amount: net < 20 ? Math.round(net) : Math.round(net / 5) * 5 };
  // A count of turns is given only where it is about whole, or large enough for the rest not to matter.
  const count = net / 360;
  return {
    kind: "spin",
    amount: count > 5 || Math.abs(count - Math.round(count)) < 0.1 ? Math.round(count) : 0,
  };
}

export function growthOf(matrices: readonly Matrix[]): MotionEvent | undefined {
  const scales = matrices.map(scalesOf);
  const changes = [0, 1, 2]
    .map((axis) => scales.map((scale) => scale[axis] ?? 0))
    .filter((values) => Math.max(...values) > MIN_GROWTH * Math.min(...values))
    .map((values) => runsOf(values).join());
  if (changes.length === 0) return undefined;
  if (new Set(changes).size > 1) return { kind: "stretch" };
  return { kind: changes[0] === "1" ? "grow" : changes[0] === "-1" ? "shrink" : "pulse" };
}
