import earcut from "earcut";
import type { Polygons } from "./mesh-data/polygons.ts";

/** Ear clipping can take far more than quadratic time, where a polygon is spiky or crosses itself. */
const MAX_CLIPPED = 4000;

/** The axis that a face's normal is nearest to. */
function facingOf(normals: Float64Array, face: number): number {
  const x = Math.abs(normals[face * 3] ?? 0);
  const y = Math.abs(normals[face * 3 + 1] ?? 0);
  const z = Math.abs(normals[face * 3 + 2] ?? 0);
  return x > y && x > z ? 0 : y > z ? 1 : 2;
}

/** What `FlatFace` would say, without copying the corners, because most faces are quads. */
function isConvexQuad({ points, indices }: Polygons, normals: Float64Array, face: number, first: number) {
  const facing = facingOf(normals, face);
  const mirror = (normals[face * 3 + facing] ?? 0) < 0 ? -1 : 1;
  const u = facing === 2 ? 0 : facing + 1;
  const v = facing === 0 ? 2 : facing - 1;
  const a = (indices[first] ?? 0) * 3;
  const b = (indices[first + 1] ?? 0) * 3;
  const c = (indices[first + 2] ?? 0) * 3;
  const d = (indices[first + 3] ?? 0) * 3;
  const ax = mirror * (points[a + u] ?? 0);
  const bx = mirror * (points[b + u] ?? 0);
  const cx = mirror * (points[c + u] ?? 0);
  const dx = mirror * (points[d + u] ?? 0);
  const ay = points[a + v] ?? 0;
  const by = points[b + v] ?? 0;
  const cy = points[c + v] ?? 0;
  const dy = points[d + v] ?? 0;
  return (
    (bx - ax) * (cy - ay) >= (by - ay) * (cx - ax) &&
    (cx - bx) * (dy - by) >= (cy - by) * (dx - bx) &&
    (dx - cx) * (ay - cy) >= (dy - cy) * (ax - cx) &&
    (ax - dx) * (by - dy) >= (ay - dy) * (bx - dx)
  );
}

/** One face at a time, as x, y pairs in the axis plane nearest its own, running anticlockwise. */
class FlatFace {
  private readonly xy: number[] = [];
  private count = 0;

  constructor(
    private readonly polygons: Polygons,
    private readonly normals: Float64Array,
  ) {}

  load(face: number, firstCorner: number, count: number): this {
    const { points, indices } = this.polygons;
    const facing = facingOf(this.normals, face);
    const mirror = (this.normals[face * 3 + facing] ?? 0) < 0 ? -1 : 1;
    for (let i = 0; i < count; i++) {
      const at = (indices[firstCorner + i] ?? 0) * 3;
      this.xy[i * 2] = mirror * (points[at + ((facing + 1) % 3)] ?? 0);
      this.xy[i * 2 + 1] = points[at + ((facing + 2) % 3)] ?? 0;
    }
    this.count = count;
    return this;
  }

  isConvex(): boolean {
    const { count, xy } = this;
    for (let i = 0; i < count; i++) {
      const next = (i + 1) % count;
      if (!this.turnsLeft(i, next, (i + 2) % count)) return false;
      // A repeated point can hide a turn to the right. In a quad it would just leave a triangle.
      if (xy[i * 2] === xy[next * 2] && xy[i * 2 + 1] === xy[next * 2 + 1]) return false;
    }
    return true;
  }

  /**
   * Triples of corners for anticlockwise triangles, as many as a fan would have. In a very large polygon only every few
   * corners are clipped, and those between are fanned along its edge.
   */
  clipEars(): number[] {
    const { count, xy } = this;
    const stride = Math.ceil(count / MAX_CLIPPED);
    const kept = xy.slice(0, count * 2);
    const ears = earcut(stride > 1 ? kept.filter((_, i) => (i >> 1) % stride === 0) : kept).map(
      (i) => i * stride,
    );
    for (let i = 1; stride > 1 && i < count; i++)
      if (i % stride > 0) ears.push(i - (i % stride), i, (i + 1) % count);
    for (let i = 0; i < ears.length; i += 3) {
      const [a = 0, b = 0, c = 0] = ears.slice(i, i + 3);
      if (!this.turnsLeft(a, b, c)) [ears[i + 1], ears[i + 2]] = [c, b];
    }
    while (ears.length < 3 * (count - 2)) ears.push(0);
    return ears;
  }

  private turnsLeft(a: number, b: number, c: number): boolean {
    const { xy } = this;
    const x = xy[a * 2] ?? 0;
    const y = xy[a * 2 + 1] ?? 0;
    return (
      ((xy[b * 2] ?? 0) - x) * ((xy[c * 2 + 1] ?? 0) - y) >=
      ((xy[b * 2 + 1] ?? 0) - y) * ((xy[c * 2] ?? 0) - x)
    );
  }
}

/** Whether `triangulate` looks at the faces' normals. */
export function needsFaceNormals({ counts, isConvex }: Polygons): boolean {
  for (let face = 0; !isConvex && face < counts.length; face++) if ((counts[face] ?? 0) > 3) return true;
  return false;
}

function emptyParts({ counts }: Polygons, partOfFace: Uint32Array, partCount: number): Uint32Array[] {
  const sizes = new Array<number>(partCount).fill(0);
  for (let face = 0; face < counts.length; face++) {
    const part = partOfFace[face] ?? 0;
    const count = counts[face] ?? 0;
    if (count > 2 && part < partCount) sizes[part] = (sizes[part] ?? 0) + 3 * (count - 2);
  }
  return sizes.map((size) => new Uint32Array(size));
}

/** For each part, its right-handed triangles as triples of corners. Faces of no part are left out. */
export function triangulate(
  polygons: Polygons,
  faceNormals: Float64Array,
  partOfFace: Uint32Array,
  partCount: number,
): Uint32Array[] {
  const { counts, isLeftHanded, isConvex } = polygons;
  const parts = emptyParts(polygons, partOfFace, partCount);
  const lengths = parts.map(() => 0);
  const second = isLeftHanded ? 2 : 1;
  const third = 3 - second;
  const flat = new FlatFace(polygons, faceNormals);
  for (let face = 0, first = 0; face < counts.length; first += counts[face++] ?? 0) {
    const part = partOfFace[face] ?? 0;
    const corners = parts[part];
    if (!corners) continue;
    const count = counts[face] ?? 0;
    let at = lengths[part] ?? 0;
    const isFan =
      count <= 3 ||
      isConvex ||
      (count === 4
        ? isConvexQuad(polygons, faceNormals, face, first)
        : flat.load(face, first, count).isConvex());
    if (isFan) {
      for (let i = 2; i < count; i++, at += 3) {
        corners[at] = first;
        corners[at + second] = first + i - 1;
        corners[at + third] = first + i;
      }
    } else {
      const ears = flat.load(face, first, count).clipEars();
      for (let i = 0; i < ears.length; i += 3, at += 3) {
        corners[at] = first + (ears[i] ?? 0);
        corners[at + second] = first + (ears[i + 1] ?? 0);
        corners[at + third] = first + (ears[i + 2] ?? 0);
      }
    }
    lengths[part] = at;
  }
  return parts;
}
