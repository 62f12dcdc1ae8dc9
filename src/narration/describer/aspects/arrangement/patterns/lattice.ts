import { vec3 } from "gl-matrix";
import type { Vector3 } from "../../../../../scene/index.ts";
import { type Frame, framesOf } from "./frames.ts";
import { DIRECTIONS, emptyPlacesIn, intervalsOf, mainDirectionOf, sideOf } from "./spacing.ts";
import { type Direction, type Lattice, type LatticeAxis, type Side, UP } from "./types.ts";

/** How far a member may be from its line, as a share of the distance between neighbours. */
const TOLERANCE = 0.12;
/** A line with less than this share of the fullest one's members holds only strays. */
const SPARSE = 0.4;
const MAX_STRAYS = 0.2;
const MAX_GAPS = 0.25;

/** Where the points lie along one axis. */
interface Lines {
  readonly axis: Vector3;
  readonly positions: readonly number[];
  /** Each point's nearest line, and how far it is from that. */
  readonly nearest: Int32Array;
  readonly offsets: Float64Array;
}

function linesAlong(points: readonly Vector3[], axis: Vector3, tolerance: number): Lines {
  const values = Float64Array.from(points, (point) => vec3.dot(point, axis));
  const sorted = values.slice().sort();
  const runs: { position: number; count: number }[] = [];
  for (let from = 0, to = 1; to <= sorted.length; to++) {
    if ((sorted[to] ?? Infinity) - (sorted[to - 1] ?? 0) <= 1.5 * tolerance) continue;
    runs.push({ position: sorted[(from + to) >> 1] ?? 0, count: to - from });
    from = to;
  }
  const fullest = runs.reduce((most, { count }) => Math.max(most, count), 0);
  const positions = runs.filter(({ count }) => count >= SPARSE * fullest).map(({ position }) => position);
  const nearest = Int32Array.from(values, (value) => {
    let [low, high] = [0, positions.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (2 * value > (positions[middle] ?? 0) + (positions[middle + 1] ?? 0)) low = middle + 1;
      else high = middle;
    }
    return low;
  });
  const offsets = values.map((value, i) => value - (positions[nearest[i] ?? 0] ?? 0));
  return { axis, positions, nearest, offsets };
}

/** Gives each axis a direction of its own, and numbers its lines along that. */
function directed(all: readonly Lines[]): LatticeAxis[] {
  const taken = new Set<Direction>();
  const lean = ({ axis }: Lines) => Math.abs(axis[mainDirectionOf(axis)]);
  return all
    .toSorted((a, b) => lean(b) - lean(a))
    .map(({ axis, positions: { length: count }, nearest }) => {
      const [x = 0, y = 0, z = 0] = DIRECTIONS.map((each) => (taken.has(each) ? 0 : axis[each]));
      const direction = mainDirectionOf([x, y, z]);
      taken.add(direction);
      return { direction, count, lines: axis[direction] > 0 ? nearest : nearest.map((i) => count - 1 - i) };
    });
}

function formOf([first, second]: readonly Lines[]): Lattice["form"] {
  if (!first) return "straight";
  if (second) {
    const [a = 0, b = 0] = [first, second].map(({ positions }) => intervalsOf(positions)[0]);
    return Math.min(a, b) > 0.95 * Math.max(a, b) ? "square" : "straight";
  }
  const rise = Math.abs(first.axis[UP]);
  if (rise > 0.2 && rise < 0.97) return "sloping";
  return Math.abs(first.axis[mainDirectionOf(first.axis)]) < 0.94 ? "diagonal" : "straight";
}

function fitted(points: readonly Vector3[], frame: Frame, pitch: number): Lattice | undefined {
  const { length } = points;
  // A few points fall near a lattice by chance more often than many do.
  const tolerance = pitch * (length <= 4 ? 0.75 : 1) * TOLERANCE;
  const all = frame.map((axis) => linesAlong(points, axis, tolerance));
  const used = all.filter(({ positions }) => positions.length > 1);
  const places = used.reduce((product, { positions }) => product * positions.length, 1);
  if (used.length === 0 || places > length / (1 - MAX_GAPS)) return undefined;

  const [strays, filled] = [new Map<number, Side>(), new Set<number>()];
  let worst = 0;
  for (let i = 0; i < length; i++) {
    const offset: [number, number, number] = [0, 0, 0];
    for (const { axis, offsets } of all) vec3.scaleAndAdd(offset, offset, axis, offsets[i] ?? 0);
    const off = vec3.length(offset);
    if (off > 2.5 * tolerance) strays.set(i, sideOf(offset));
    else {
      const place = used.reduce((sum, each) => sum * each.positions.length + (each.nearest[i] ?? 0), 0);
      if (filled.has(place) || off > 1.5 * tolerance) return undefined;
      filled.add(place);
      worst = Math.max(worst, off);
    }
    if (strays.size > MAX_STRAYS * length) return undefined;
  }

  const isRow = used.length === 1;
  const skipped = used.map(({ positions }) => emptyPlacesIn(intervalsOf(positions)));
  const empty = places - filled.size;
  // Where the spacing is no evidence, or there are exceptions among few, the members must be exactly in line.
  const isUneven = skipped.some((count) => count !== 0);
  const isExact = worst < 0.15 * tolerance;
  if (!isExact && (isUneven ? length < 7 : length < 7 && empty + strays.size > 0)) return undefined;
  if (!isExact && length === 3 && worst > 0.4 * tolerance) return undefined;
  if (!isRow && empty > 0 && (length < 5 || skipped.includes(undefined))) return undefined;
  const missing = isRow ? (skipped[0] ?? 0) : empty;
  const gaps = length > 3 && missing <= MAX_GAPS * (length + missing) ? missing : 0;
  const hasLeft = isRow ? 0 : strays.size;
  const [row] = used;
  // A stray's place is still its own, so a row is numbered by the order of all its members.
  const axes = directed(isRow && row ? [ranked(points, row)] : used);
  const vacated = isRow && row ? [...strays.keys()].filter((i) => !isOnLine(row, i, tolerance)).length : 0;
  return { kind: "lattice", axes, gaps: Math.max(0, gaps - hasLeft - vacated), strays, form: formOf(used) };
}

const isOnLine = ({ offsets }: Lines, i: number, tolerance: number) => Math.abs(offsets[i] ?? 0) <= tolerance;

function ranked(points: readonly Vector3[], row: Lines): Lines {
  const values = points.map((point) => vec3.dot(point, row.axis));
  const order = values.map((_, i) => i).sort((a, b) => (values[a] ?? 0) - (values[b] ?? 0));
  const nearest = new Int32Array(points.length);
  for (const [rank, i] of order.entries()) nearest[i] = rank;
  return { ...row, positions: values, nearest };
}

/** A row, grid or block at any angle. `pitch` is the usual distance between neighbours. */
export function latticeOf(points: readonly Vector3[], pitch: number): Lattice | undefined {
  let best: Lattice | undefined;
  const faultsOf = ({ gaps, strays }: Lattice) => gaps + strays.size;
  for (const frame of framesOf(points)) {
    const found = fitted(points, frame, pitch);
    if (found && (!best || faultsOf(found) < faultsOf(best))) best = found;
    // More frames are worth trying only while that is quick.
    if (best && (faultsOf(best) === 0 || points.length > 1000)) break;
  }
  return best;
}
