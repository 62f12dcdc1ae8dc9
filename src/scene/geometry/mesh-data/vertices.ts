import type { Primvar } from "./primvars.ts";
import type { VertexValues } from "./types.ts";

/** For each of `count` vertices, the value of its element: by default, the one with its own number. */
export function gather(primvar: Primvar, count: number, elements?: ArrayLike<number>): VertexValues {
  const { interpolation, size, values, indices } = primvar;
  const gathered = new Float32Array(count * size);
  // In each case a NaN becomes 0, or smoothing would spread it to its neighbours.
  if (interpolation === "constant") {
    const from = (indices?.[0] ?? 0) * size;
    for (let i = 0; i < gathered.length; i++) gathered[i] = values[from + (i % size)] || 0;
  } else {
    const order = indices && elements ? lookUp(indices, elements) : (indices ?? elements);
    if (order) copyInOrder(values, order, size, gathered);
    else for (let i = 0; i < gathered.length; i++) gathered[i] = values[i] || 0;
  }
  return { size, values: gathered };
}

function copyInOrder(values: ArrayLike<number>, order: ArrayLike<number>, size: number, copy: Float32Array) {
  for (let vertex = 0, to = 0; to < copy.length; vertex++, to += size) {
    const from = (order[vertex] ?? 0) * size;
    if (size === 3) {
      copy[to] = values[from] || 0;
      copy[to + 1] = values[from + 1] || 0;
      copy[to + 2] = values[from + 2] || 0;
    } else for (let i = 0; i < size; i++) copy[to + i] = values[from + i] || 0;
  }
}

export function lookUp(table: ArrayLike<number>, keys: ArrayLike<number>): Uint32Array {
  const found = new Uint32Array(keys.length);
  for (let i = 0; i < keys.length; i++) found[i] = table[keys[i] ?? 0] ?? 0;
  return found;
}

/** Replaces each key with its entry in the table. */
export function translate(keys: Uint32Array, table: ArrayLike<number>): Uint32Array {
  for (let i = 0; i < keys.length; i++) keys[i] = table[keys[i] ?? 0] ?? 0;
  return keys;
}

export function identityIndices(count: number): Uint32Array {
  const indices = new Uint32Array(count);
  for (let i = 0; i < count; i++) indices[i] = i;
  return indices;
}

export function facesOfCorners(counts: ArrayLike<number>, cornerCount: number): Uint32Array {
  const faces = new Uint32Array(cornerCount);
  for (let face = 0, corner = 0; face < counts.length; face++) {
    for (const end = corner + (counts[face] ?? 0); corner < end; corner++) faces[corner] = face;
  }
  return faces;
}

export interface Welding {
  readonly vertexOfCorner: Uint32Array;
  /** One of each vertex's corners. */
  readonly cornerOfVertex: Uint32Array;
}

/** A corner is compared with this many of the vertices at its point. Missing a match only costs a vertex. */
const MAX_COMPARED = 256;

/** Corners become one vertex where they have the same point, and agree in each of the `keys`. */
export function weld(
  pointOfCorner: ArrayLike<number>,
  pointCount: number,
  keys: readonly ArrayLike<number>[],
): Welding {
  const vertexOfCorner = new Uint32Array(pointOfCorner.length);
  const cornerOfVertex = new Uint32Array(pointOfCorner.length);
  const newestAtPoint = new Int32Array(pointCount).fill(-1);
  const older = new Int32Array(pointOfCorner.length);
  const agree = (a: number, b: number) => {
    for (const key of keys) if (key[a] !== key[b]) return false;
    return true;
  };
  let count = 0;
  for (let corner = 0; corner < pointOfCorner.length; corner++) {
    const point = pointOfCorner[corner] ?? 0;
    const newest = newestAtPoint[point] ?? -1;
    let vertex = newest;
    for (let compared = 1; vertex >= 0 && !agree(corner, cornerOfVertex[vertex] ?? 0); compared++)
      vertex = compared < MAX_COMPARED ? (older[vertex] ?? -1) : -1;
    if (vertex < 0) {
      vertex = count++;
      cornerOfVertex[vertex] = corner;
      older[vertex] = newest;
      newestAtPoint[point] = vertex;
    }
    vertexOfCorner[corner] = vertex;
  }
  return { vertexOfCorner, cornerOfVertex: cornerOfVertex.subarray(0, count) };
}
