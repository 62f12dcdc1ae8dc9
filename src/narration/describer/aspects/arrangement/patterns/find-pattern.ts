import { vec3 } from "gl-matrix";
import type { Vector3 } from "../../../../../scene/index.ts";
import { minus } from "../../../../../scene/space/vector.ts";
import { oneClusterOf, separateClustersOf } from "./clusters.ts";
import { latticeOf } from "./lattice.ts";
import { ringOf } from "./ring.ts";
import { DIRECTIONS, mainDirectionOf, median, neighbourSteps, spreadOf } from "./spacing.ts";
import { type Direction, type Extent, FRONT, type Lattice, type Pattern, RIGHT, UP } from "./types.ts";

/** Members whose sizes differ by more than this factor are not seen as a set. */
export const ALIKE = 2.5;
/** A spread of less than this share of the members' own size is not noticed. */
const SLIGHT = 0.3;

const bottomOf = ({ centre, sides }: Extent) => centre[UP] - sides[UP] / 2;

/** The members' centres, without slight differences: books of any height and depth on a shelf are in one row. */
function anchorsOf(members: readonly Extent[], usual: Vector3): Vector3[] {
  const isLevel = spreadOf(members.map(bottomOf)) <= SLIGHT * usual[UP];
  const spreads = DIRECTIONS.map((axis) => spreadOf(members.map(({ centre }) => centre[axis])));
  const isFlat = spreads.map(
    (spread, axis) => spread <= SLIGHT * (usual[axis] ?? 0) || (axis === UP && isLevel),
  );
  const kept = ({ centre }: Extent, axis: Direction) =>
    isFlat[axis] ? (members[0]?.centre[axis] ?? 0) : centre[axis];
  return members.map((member) => [kept(member, 0), kept(member, 1), kept(member, 2)]);
}

/** Each rests on the one below, however untidily. */
function stackOf(members: readonly Extent[]): Lattice | undefined {
  const order = members.map((member, i) => ({ ...member, i })).sort((a, b) => a.centre[UP] - b.centre[UP]);
  const lines = new Int32Array(members.length);
  for (const [rank, { centre, sides, i }] of order.entries()) {
    lines[i] = rank;
    const [below, base] = [order[rank - 1], order[0]];
    if (!below || !base) continue;
    const rise = (centre[UP] - below.centre[UP]) / ((sides[UP] + below.sides[UP]) / 2);
    const isOver = ([RIGHT, FRONT] as const).every(
      (axis) => Math.abs(centre[axis] - base.centre[axis]) <= 0.3 * Math.max(sides[axis], base.sides[axis]),
    );
    if (!(isOver && rise > (members.length > 2 ? 0.25 : 0.7) && rise < 1.1)) return undefined;
  }
  const axes = [{ direction: UP, count: members.length, lines }] as const;
  return { kind: "lattice", axes, gaps: 0, strays: new Map(), form: "stacked" };
}

/** Any two things are in a line, so a pair counts only along one of the scene's directions. */
function pairOf([a, b]: readonly Vector3[]): Lattice | undefined {
  if (!a || !b) return undefined;
  const step = minus(b, a);
  const direction = mainDirectionOf(step);
  if (!(Math.abs(step[direction]) > 0.9995 * vec3.length(step))) return undefined;
  const axes = [{ direction, count: 2, lines: step[direction] > 0 ? [0, 1] : [1, 0] }];
  return { kind: "lattice", axes, gaps: 0, strays: new Map(), form: "straight" };
}

/** The pattern that like objects make, if they plainly make one. `sceneWidth` is its longer level side. */
export function findPattern(members: readonly Extent[], sceneWidth: number): Pattern | undefined {
  if (members.length < 2) return undefined;
  const sizes = members.map(({ sides }) => vec3.length(sides));
  const size = median(sizes);
  const unlike = sizes.filter((each) => each > ALIKE * size || each < size / ALIKE).length;
  if (unlike > members.length / 4) return undefined;
  const stack = stackOf(members);
  if (stack) return stack;

  const usualSide = (axis: Direction) => median(members.map(({ sides }) => sides[axis]));
  const usual: Vector3 = [usualSide(0), usualSide(1), usualSide(2)];
  const points = anchorsOf(members, usual);
  const steps = neighbourSteps(points);
  // Pieces of one surface lie through one another, and their centres mean nothing to the eye.
  const isClear = (step: Vector3) => DIRECTIONS.some((axis) => Math.abs(step[axis]) > 0.15 * usual[axis]);
  const pitch = median(steps.map((step) => vec3.length(step)));
  if (steps.filter(isClear).length < 0.75 * steps.length || !(pitch > 0)) return undefined;
  if (members.length === 2) return pairOf(points);

  const lattice = latticeOf(points, pitch);
  if (lattice && lattice.gaps + lattice.strays.size === 0) return lattice;
  const pattern =
    (members.length === 4 ? undefined : ringOf(points)) ?? lattice ?? separateClustersOf(points);
  if (pattern) return pattern;
  const width = Math.max(...DIRECTIONS.map((axis) => spreadOf(points.map((point) => point[axis]))));
  const isBunched = members.length >= 5 && pitch < size && width < 2 * Math.sqrt(members.length) * size;
  return isBunched && width < sceneWidth / 4 ? oneClusterOf(points) : undefined;
}
