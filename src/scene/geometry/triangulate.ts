import earcut from "earcut";
import { areaNormals } from "./normals.ts";
import type { Polygons } from "./polygons.ts";

/** The face's corners as x, y pairs in the axis plane nearest its own, running anticlockwise. */
function flatten(
  { points, indices }: Polygons,
  first: number,
  count: number,
  normal: Float64Array,
): number[] {
  const [x = 0, y = 0, z = 0] = [normal[0], normal[1], normal[2]].map((part) => Math.abs(part ?? 0));
  const facing = x > y && x > z ? 0 : y > z ? 1 : 2;
  const mirror = (normal[facing] ?? 0) < 0 ? -1 : 1;
  const flat: number[] = [];
  for (let corner = first; corner < first + count; corner++) {
    const at = (indices[corner] ?? 0) * 3;
    flat.push(mirror * (points[at + ((facing + 1) % 3)] ?? 0), points[at + ((facing + 2) % 3)] ?? 0);
  }
  return flat;
}

function turnsLeft(flat: readonly number[], a: number, b: number, c: number): boolean {
  const x = flat[a * 2] ?? 0;
  const y = flat[a * 2 + 1] ?? 0;
  return (
    ((flat[b * 2] ?? 0) - x) * ((flat[c * 2 + 1] ?? 0) - y) >=
    ((flat[b * 2 + 1] ?? 0) - y) * ((flat[c * 2] ?? 0) - x)
  );
}

function isConvex(flat: readonly number[], count: number): boolean {
  for (let i = 0; i < count; i++) if (!turnsLeft(flat, i, (i + 1) % count, (i + 2) % count)) return false;
  return true;
}

/** For each part, its right-handed triangles as triples of corners. Holes and faces of no part are left out. */
export function triangulate(polygons: Polygons, partOfFace: Uint32Array, partCount: number): number[][] {
  const { counts, holes, isLeftHanded } = polygons;
  const parts = Array.from({ length: partCount }, (): number[] => []);
  let normals: Float64Array | undefined;
  for (let face = 0, first = 0; face < counts.length; first += counts[face++] ?? 0) {
    const count = counts[face] ?? 0;
    const part = parts[partOfFace[face] ?? 0];
    if (!part || holes?.has(face)) continue;
    const add = (a: number, b: number, c: number) =>
      part.push(first + a, first + (isLeftHanded ? c : b), first + (isLeftHanded ? b : c));
    if (count > 3) normals ??= areaNormals(polygons);
    const flat = count > 3 && normals && flatten(polygons, first, count, normals.subarray(face * 3));
    if (!flat || isConvex(flat, count)) {
      for (let i = 2; i < count; i++) add(0, i - 1, i);
      continue;
    }
    const ears = earcut(flat);
    for (let i = 0; i < ears.length; i += 3) {
      const [a = 0, b = 0, c = 0] = ears.slice(i, i + 3);
      if (turnsLeft(flat, a, b, c)) add(a, b, c);
      else add(a, c, b);
    }
  }
  return parts;
}
