import { cached } from "../../../../cached.ts";
import type { Accessors } from "../source/accessors.ts";
import type { Primitive } from "./primitive.ts";

/** Some of a gprim's points, which come from one primitive's vertices. */
interface Run {
  readonly primitive: Primitive;
  readonly vertices: Int32Array;
}

/** How several primitives make one gprim. */
export interface Topology {
  readonly runs: readonly Run[];
  readonly pointCount: number;
  /** The corners of each face, or the points of each curve. */
  readonly counts: Int32Array;
  readonly indices: Int32Array;
  /** The faces of each primitive, which follow one another. */
  readonly faces: ReadonlyMap<Primitive, { first: number; count: number }>;
}

const sum = (numbers: readonly number[]) => numbers.reduce((total, each) => total + each, 0);

function trianglesOf(primitive: Primitive, accessors: Accessors): Int32Array {
  const indices = primitive.indices();
  if (primitive.mode === "triangles") return indices.subarray(0, indices.length - (indices.length % 3));
  const count = Math.max(0, indices.length - 2);
  const triangles = accessors.allocate(Int32Array, count * 3);
  for (let i = 0; i < count; i++) {
    const corners = primitive.mode === "fan" ? [i + 1, i + 2, 0] : [i, i + 1 + (i % 2), i + 2 - (i % 2)];
    for (const [corner, at] of corners.entries()) triangles[i * 3 + corner] = indices[at] ?? 0;
  }
  return triangles;
}

/** Vertices that no triangle uses are left out: meshes may share one list, and its bounds are not theirs. */
export function meshTopology(primitives: readonly Primitive[], accessors: Accessors): Topology {
  const triangles = primitives.map((primitive) => trianglesOf(primitive, accessors));
  const indices = accessors.allocate(Int32Array, sum(triangles.map(({ length }) => length)));
  const faces = new Map<Primitive, { first: number; count: number }>();
  const sharers = new Map<string, { primitive: Primitive; ranges: Int32Array[] }>();
  let end = 0;
  for (const [i, primitive] of primitives.entries()) {
    const own = triangles[i] ?? new Int32Array();
    indices.set(own, end);
    faces.set(primitive, { first: end / 3, count: own.length / 3 });
    const { ranges } = cached(sharers, primitive.vertexKey, () => ({ primitive, ranges: [] }));
    ranges.push(indices.subarray(end, end + own.length));
    end += own.length;
  }
  let pointCount = 0;
  const runs = [...sharers.values()].map(({ primitive, ranges }) => {
    const vertices = renumber(ranges, pointCount, accessors);
    pointCount += vertices.length;
    return { primitive, vertices };
  });
  return { runs, pointCount, counts: accessors.allocate(Int32Array, end / 3).fill(3), indices, faces };
}

/** Numbers the vertices that `ranges` use from `first` on, in place and in their own order, and lists them. */
function renumber(ranges: readonly Int32Array[], first: number, accessors: Accessors): Int32Array {
  let [low, high] = [Infinity, -1];
  for (const range of ranges) {
    for (let i = 0; i < range.length; i++) {
      low = Math.min(low, range[i] ?? 0);
      high = Math.max(high, range[i] ?? 0);
    }
  }
  const numbers = accessors.allocate(Int32Array, Math.max(0, high - low + 1));
  for (const range of ranges) for (let i = 0; i < range.length; i++) numbers[(range[i] ?? 0) - low] = 1;
  const vertices = accessors.allocate(Int32Array, numbers.length);
  let count = 0;
  for (let i = 0; i < numbers.length; i++) {
    if (!numbers[i]) continue;
    vertices[count] = low + i;
    numbers[i] = first + count++;
  }
  for (const range of ranges)
    for (let i = 0; i < range.length; i++) range[i] = numbers[(range[i] ?? 0) - low] ?? 0;
  return vertices.subarray(0, count);
}

function verticesInOrder(primitive: Primitive, accessors: Accessors): Int32Array {
  const indices = primitive.indices();
  if (primitive.mode === "points") return indices;
  if (primitive.mode === "lines" || indices.length < 2)
    return indices.subarray(0, indices.length - (indices.length % 2));
  if (primitive.mode === "strip") return indices;
  const loop = accessors.allocate(Int32Array, indices.length + 1).fill(indices[0] ?? 0);
  loop.set(indices);
  return loop;
}

/** USD's curves and points have no indices, so a vertex is repeated wherever it is used. */
export function unindexedTopology(primitives: readonly Primitive[], accessors: Accessors): Topology {
  const runs = primitives.map((primitive) => ({
    primitive,
    vertices: verticesInOrder(primitive, accessors),
  }));
  const curves = runs.map(({ primitive: { mode }, vertices: { length } }) =>
    mode === "lines" ? { count: length / 2, points: 2 } : { count: Math.min(1, length), points: length },
  );
  const counts = accessors.allocate(Int32Array, sum(curves.map(({ count }) => count)));
  let end = 0;
  for (const { count, points } of curves) {
    counts.fill(points, end, end + count);
    end += count;
  }
  const pointCount = sum(runs.map(({ vertices }) => vertices.length));
  return { runs, pointCount, counts, indices: new Int32Array(), faces: new Map() };
}
