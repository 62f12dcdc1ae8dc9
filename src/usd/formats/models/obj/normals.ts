import type { MemoryBudget } from "../../decoding/memory-budget.ts";
import type { MeshData, Primvar } from "../plain-mesh/gprims.ts";
import { allocate } from "../plain-mesh/number-list.ts";
import { ABSENT } from "./parse-obj.ts";

/** How far back a point's smoothing groups are searched, so that a point with very many stays quick. */
const MAX_GROUPS_AT_POINT = 32;

/** Gives each corner that lacks a normal a number from `first`: one for each flat face, and for each point of a group. */
function numberCorners(
  budget: MemoryBudget,
  mesh: MeshData,
  groups: Int32Array,
  numbers: Int32Array,
  first: number,
): number {
  const { counts, indices, points } = mesh;
  // The normals at each point make a chain, newest first.
  const newest = allocate(budget, Int32Array, points.length / 3).fill(ABSENT);
  const earlier = allocate(budget, Int32Array, indices.length);
  const groupOf = allocate(budget, Int32Array, indices.length);
  let count = 0;
  for (let face = 0, corner = 0; face < counts.length; face++) {
    const group = groups[face] ?? 0;
    let flat = ABSENT;
    for (const end = corner + (counts[face] ?? 0); corner < end; corner++) {
      if (numbers[corner] !== ABSENT) continue;
      if (group === 0) {
        if (flat === ABSENT) flat = count++;
        numbers[corner] = first + flat;
        continue;
      }
      const point = indices[corner] ?? 0;
      let found = newest[point] ?? ABSENT;
      for (let tries = 1; found !== ABSENT && groupOf[found] !== group; tries++)
        found = tries < MAX_GROUPS_AT_POINT ? (earlier[found] ?? ABSENT) : ABSENT;
      if (found === ABSENT) {
        found = count++;
        groupOf[found] = group;
        earlier[found] = newest[point] ?? ABSENT;
        newest[point] = found;
      }
      numbers[corner] = first + found;
    }
  }
  return first + count;
}

/** Adds each face's normal, as long as its area, to those of its corners that are numbered `first` or more. */
function sumFaces(
  { points, counts, indices }: MeshData,
  numbers: Int32Array,
  first: number,
  sums: Float32Array,
): void {
  for (let face = 0, start = 0; face < counts.length; face++) {
    const end = start + (counts[face] ?? 0);
    for (let axis = 0; axis < 3; axis++) {
      const u = (axis + 1) % 3;
      const v = (axis + 2) % 3;
      let area = 0;
      for (let corner = start, a = (indices[end - 1] ?? 0) * 3; corner < end; corner++) {
        const b = (indices[corner] ?? 0) * 3;
        area += ((points[a + u] ?? 0) - (points[b + u] ?? 0)) * ((points[a + v] ?? 0) + (points[b + v] ?? 0));
        a = b;
      }
      for (let corner = start; corner < end; corner++) {
        const number = numbers[corner] ?? 0;
        if (number >= first) sums[number * 3 + axis] = (sums[number * 3 + axis] ?? 0) + area;
      }
    }
    start = end;
  }
}

/** USD has no smoothing groups, so they become normals, wherever `numbers` doesn't name one of the `authored`. */
export function completeNormals(
  budget: MemoryBudget,
  mesh: MeshData,
  smoothingGroups: Int32Array,
  authored: Float32Array,
  numbers: Int32Array,
): Primvar {
  const first = authored.length / 3;
  const values = allocate(
    budget,
    Float32Array,
    numberCorners(budget, mesh, smoothingGroups, numbers, first),
    3,
  );
  values.set(authored);
  sumFaces(mesh, numbers, first, values);
  for (let at = authored.length; at < values.length; at += 3) {
    const length = Math.sqrt(
      (values[at] ?? 0) ** 2 + (values[at + 1] ?? 0) ** 2 + (values[at + 2] ?? 0) ** 2,
    );
    for (let k = at; k < at + 3; k++) values[k] = (values[k] ?? 0) / length || 0;
  }
  return { interpolation: "faceVarying", values, indices: numbers };
}
