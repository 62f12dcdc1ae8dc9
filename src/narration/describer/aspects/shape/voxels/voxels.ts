import type { Task } from "../../../../../scene/index.ts";
import { isCloud, type Piece, placed, uprightBoxOf } from "./surface.ts";

export const LENGTH = 0;
export const HEIGHT = 1;
export const WIDTH = 2;
export type Axis = typeof LENGTH | typeof HEIGHT | typeof WIDTH;

/**
 * The cells of an object's upright box that its surface passes through. Nothing depends on how faces are joined or
 * wound, so open, overlapping and scanned meshes all work. Each side has `count` cells, however long it is.
 */
export interface Voxels {
  readonly count: number;
  /** Length varies fastest, then height, then width. */
  readonly cells: Uint8Array;
  readonly sides: readonly [length: number, height: number, width: number];
  /** Made from points, whose gaps may not be holes. */
  readonly isScan: boolean;
}

const CELLS = 40;
const MIN_CELLS = 14;
/** A cloud gets no more cells than gives each square of the grid's face this many points. */
const POINTS_PER_SQUARE = 12;
/** The distance between samples of a triangle, in cells. */
const STEP = 0.7;
/** Thousands of large overlapping triangles would take seconds, so they get no shape. */
const MAX_SAMPLES = 30_000_000;
const TRIANGLES_PER_STEP = 2048;

/** Marks the cells of some triangles, and gives how many samples that took. */
function fill(
  { cells, count }: Voxels,
  points: Float64Array,
  corners: ArrayLike<number>,
  from: number,
): number {
  const at = (i: number) => points[i] ?? 0;
  const steps = (p: number, q: number) =>
    Math.max(Math.abs(at(p) - at(q)), Math.abs(at(p + 1) - at(q + 1)), Math.abs(at(p + 2) - at(q + 2))) /
    STEP;
  let samples = 0;
  for (let first = from; first + 2 < Math.min(corners.length, from + 3 * TRIANGLES_PER_STEP); first += 3) {
    const p = (corners[first] ?? 0) * 3;
    const q = (corners[first + 1] ?? 0) * 3;
    const r = (corners[first + 2] ?? 0) * 3;
    const pq = steps(p, q);
    const qr = steps(q, r);
    const rp = steps(r, p);
    // Lines run from the shortest edge to the opposite corner, so that a sliver needs few.
    const shortest = Math.min(pq, qr, rp);
    const apex = shortest === qr ? p : shortest === rp ? q : r;
    const b = apex === p ? q : p;
    const c = apex === r ? q : r;
    const lines = Math.ceil(shortest) || 1;
    const along = Math.ceil(Math.max(pq, qr, rp)) || 1;
    if (!(along <= 2 * count)) continue;
    const ax = at(apex);
    const ay = at(apex + 1);
    const az = at(apex + 2);
    for (let line = 0; line <= lines; line++) {
      const share = line / lines;
      const dx = (at(b) + (at(c) - at(b)) * share - ax) / along;
      const dy = (at(b + 1) + (at(c + 1) - at(b + 1)) * share - ay) / along;
      const dz = (at(b + 2) + (at(c + 2) - at(b + 2)) * share - az) / along;
      for (let i = 0; i <= along; i++)
        cells[((ax + dx * i) | 0) + count * (((ay + dy * i) | 0) + count * ((az + dz * i) | 0))] = 1;
    }
    samples += (lines + 1) * (along + 1);
  }
  return samples;
}

function mark({ cells, count }: Voxels, points: Float64Array): void {
  for (let at = 0; at < points.length; at += 3) {
    const x = Math.floor(points[at] ?? 0);
    const y = Math.floor(points[at + 1] ?? 0);
    const z = Math.floor(points[at + 2] ?? 0);
    if (Math.min(x, y, z) >= 0 && Math.max(x, y, z) < count) cells[x + count * (y + count * z)] = 1;
  }
}

/** Undefined where there is too little to have a shape, or too much to measure. */
export function* voxelsOf(pieces: readonly Piece[]): Task<Voxels | undefined> {
  const isScan = pieces.every(isCloud);
  const total = pieces.reduce((sum, { points }) => sum + points.length / 3, 0);
  const count = isScan ? Math.min(CELLS, Math.floor(Math.sqrt(total / POINTS_PER_SQUARE))) : CELLS;
  const box = count >= MIN_CELLS ? uprightBoxOf(pieces) : undefined;
  if (!box) return undefined;
  const voxels = { count, cells: new Uint8Array(count ** 3), sides: box.sides, isScan };
  let samples = 0;
  for (const piece of pieces) {
    const points = placed(piece, box.yaw);
    for (const [axis, side] of box.sides.entries()) {
      // The margin keeps the outermost points inside the first and last cells.
      const [min, scale] = [box.min[axis] ?? 0, (count - 0.02) / side];
      for (let at = axis; at < points.length; at += 3) points[at] = ((points[at] ?? 0) - min) * scale + 0.01;
    }
    if (isCloud(piece)) mark(voxels, points);
    for (const corners of piece.corners) {
      for (let from = 0; from < corners.length; from += 3 * TRIANGLES_PER_STEP) {
        samples += fill(voxels, points, corners, from);
        if (samples > MAX_SAMPLES) return undefined;
        yield;
      }
    }
  }
  return voxels;
}
