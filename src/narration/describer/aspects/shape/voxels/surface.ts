import type { Matrix } from "../../../../../scene/index.ts";

/** One gprim instance: triangles, or with no corners a cloud of points. */
export interface Piece {
  readonly points: ArrayLike<number>;
  readonly corners: readonly ArrayLike<number>[];
  /** To a space whose Y is up. */
  readonly matrix: Matrix;
}

/** The upright box that fits a surface. Its length lies at `yaw` from X, and is no less than its width. */
export interface UprightBox {
  readonly yaw: number;
  /** Along its length, height and width. */
  readonly min: readonly number[];
  readonly sides: readonly [length: number, height: number, width: number];
}

const MAX_SAMPLED = 1500;
/** The steps in half a turn. */
const YAWS = 60;
/** How far an outline may be from its mirror image, as a share of its size. */
const MIRRORED = 0.03;
/** A turned box replaces the object's own only where it has this much less footprint. */
const CLEARLY_TIGHTER = 0.88;
/** A scan has stray points, so this share is left out at each end of each axis. */
const STRAYS = 0.002;

export const isCloud = (piece: Piece) => piece.corners.length === 0;

/** A piece's points along the length, height and width of a box at `yaw`: every `stride`th one. */
export function placed({ points, matrix }: Piece, yaw: number, stride = 1): Float64Array {
  const [cos, sin] = [Math.cos(yaw), Math.sin(yaw)];
  const row = (x: number, y: number, z: number) =>
    [0, 4, 8, 12].map((at) => x * (matrix[at] ?? 0) + y * (matrix[at + 1] ?? 0) + z * (matrix[at + 2] ?? 0));
  const result = new Float64Array(Math.ceil(Math.floor(points.length / 3) / stride) * 3);
  for (const [axis, [a = 0, b = 0, c = 0, d = 0]] of [
    row(cos, 0, sin),
    row(0, 1, 0),
    row(-sin, 0, cos),
  ].entries()) {
    for (let to = axis, at = 0; to < result.length; to += 3, at += 3 * stride)
      result[to] = a * (points[at] ?? 0) + b * (points[at + 1] ?? 0) + c * (points[at + 2] ?? 0) + d;
  }
  return result;
}

function samplesOf(pieces: readonly Piece[], yaw: number, max: number): Float64Array[] {
  const stride = Math.ceil(pieces.reduce((sum, { points }) => sum + points.length / 3, 0) / max);
  // A small piece may be a large box, so it keeps all its corners.
  return pieces.map((piece) => placed(piece, yaw, piece.points.length <= 72 ? 1 : stride));
}

function spanOf(lists: readonly Float64Array[], x: number, y: number, z: number): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const points of lists) {
    for (let at = 0; at < points.length; at += 3) {
      const value = x * (points[at] ?? 0) + y * (points[at + 1] ?? 0) + z * (points[at + 2] ?? 0);
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  return [low, high];
}

/** The turn at which the box fits best. A spout or a handle is lined up with the length, where that makes a mirror axis. */
function bestYaw(pieces: readonly Piece[]): number {
  const samples = samplesOf(pieces, 0, MAX_SAMPLED);
  const angleOf = (step: number) => (step * Math.PI) / YAWS;
  const spans = Array.from({ length: YAWS }, (_, i) =>
    spanOf(samples, Math.cos(angleOf(i)), 0, Math.sin(angleOf(i))),
  );
  const reaches = [...spans.map(([, high]) => high), ...spans.map(([low]) => -low)];
  const reach = (step: number) => reaches[(step + 2 * YAWS) % (2 * YAWS)] ?? 0;
  const side = (step: number) => reach(step) + reach(step + YAWS);
  const footprint = (step: number) => side(step) * side(step + YAWS / 2);
  function asymmetry(step: number): number {
    const offset = reach(step + YAWS / 2) - reach(step - YAWS / 2);
    let most = 0;
    for (let i = 1; i < YAWS; i++)
      most = Math.max(most, Math.abs(reach(step + i) - reach(step - i) - offset * Math.sin(angleOf(i))));
    return most / Math.sqrt(footprint(step));
  }
  const steps = spans.map((_, i) => i);
  const leastBy = (measure: (step: number) => number) =>
    steps.reduce((a, b) => (measure(b) < measure(a) ? b : a));

  const tightest = leastBy(footprint);
  const fitting = footprint(tightest) < CLEARLY_TIGHTER * footprint(0) ? tightest : 0;
  const isLopsided = Math.min(asymmetry(fitting), asymmetry(fitting + YAWS / 2)) > 2 * MIRRORED;
  const mirror = isLopsided ? leastBy(asymmetry) : fitting;
  const best =
    asymmetry(mirror) < MIRRORED && footprint(mirror) < 1.3 * footprint(fitting) ? mirror : fitting;
  return angleOf(side(best + YAWS / 2) > 1.001 * side(best) ? best + YAWS / 2 : best);
}

function trimmedSpan(lists: readonly Float64Array[], axis: number): [number, number] {
  const values = Float64Array.from(
    lists.flatMap((points) => [...points.filter((_, i) => i % 3 === axis)]),
  ).sort();
  const trim = Math.floor(values.length * STRAYS);
  return [values[trim] ?? 0, values.at(-1 - trim) ?? 0];
}

/** Undefined where the points are not finite, or are all one. */
export function uprightBoxOf(pieces: readonly Piece[]): UprightBox | undefined {
  const yaw = bestYaw(pieces);
  const isScan = pieces.every(isCloud);
  const lists = isScan ? samplesOf(pieces, yaw, 10_000) : pieces.map((piece) => placed(piece, yaw));
  const spans = [0, 1, 2].map((axis) =>
    isScan ? trimmedSpan(lists, axis) : spanOf(lists, +(axis === 0), +(axis === 1), +(axis === 2)),
  );
  const [length = 0, height = 0, width = 0] = spans.map(([low, high]) => high - low);
  const longest = Math.max(length, height, width);
  if (!(longest > 0 && longest < Infinity)) return undefined;
  const atLeast = (side: number) => Math.max(side, longest / 1000);
  return { yaw, min: spans.map(([low]) => low), sides: [atLeast(length), atLeast(height), atLeast(width)] };
}
