import earcut from "earcut";
import type { Polygons } from "./polygons.ts";

/** Clipping ears can take far more than quadratic time, where an outline is spiky or crosses itself. */
const MOST_CLIPPED = 4000;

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
    const x = Math.abs(this.normals[face * 3] ?? 0);
    const y = Math.abs(this.normals[face * 3 + 1] ?? 0);
    const z = Math.abs(this.normals[face * 3 + 2] ?? 0);
    const facing = x > y && x > z ? 0 : y > z ? 1 : 2;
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
      // A repeated point can hide a turn to the right. In a quad it just leaves a triangle.
      if (count > 4 && xy[i * 2] === xy[next * 2] && xy[i * 2 + 1] === xy[next * 2 + 1]) return false;
    }
    return true;
  }

  /**
   * Calls back with anticlockwise triangles, as many as a fan would have. Of a very long outline only every few
   * corners are clipped, and those between are fanned along its edge.
   */
  clipEars(add: (a: number, b: number, c: number) => void): void {
    const { count, xy } = this;
    const stride = Math.ceil(count / MOST_CLIPPED);
    const kept = xy.slice(0, count * 2);
    const ears = earcut(stride > 1 ? kept.filter((_, i) => (i >> 1) % stride === 0) : kept).map(
      (i) => i * stride,
    );
    for (let i = 1; stride > 1 && i < count; i++)
      if (i % stride > 0) ears.push(i - (i % stride), i, (i + 1) % count);
    for (let i = 0; i < ears.length; i += 3) {
      const [a = 0, b = 0, c = 0] = ears.slice(i, i + 3);
      if (this.turnsLeft(a, b, c)) add(a, b, c);
      else add(a, c, b);
    }
    for (let made = ears.length / 3; made < count - 2; made++) add(0, 0, 0);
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

/** For each part, its right-handed triangles as triples of corners. Faces of no part are left out. */
export function triangulate(
  polygons: Polygons,
  faceNormals: Float64Array,
  partOfFace: Uint32Array,
  partCount: number,
): Uint32Array[] {
  const { counts, isLeftHanded, isConvex } = polygons;
  const sizes = new Uint32Array(partCount);
  for (let face = 0; face < counts.length; face++) {
    const part = partOfFace[face] ?? 0;
    sizes[part] = (sizes[part] ?? 0) + 3 * Math.max(0, (counts[face] ?? 0) - 2);
  }
  const parts = Array.from(sizes, (size) => ({ corners: new Uint32Array(size), length: 0 }));

  let [face, first] = [0, 0];
  const add = (a: number, b: number, c: number) => {
    const part = parts[partOfFace[face] ?? 0];
    if (!part) return;
    part.corners[part.length++] = first + a;
    part.corners[part.length++] = first + (isLeftHanded ? c : b);
    part.corners[part.length++] = first + (isLeftHanded ? b : c);
  };
  const flat = new FlatFace(polygons, faceNormals);
  for (; face < counts.length; first += counts[face++] ?? 0) {
    const count = counts[face] ?? 0;
    if (count > 3 && !isConvex && !flat.load(face, first, count).isConvex()) flat.clipEars(add);
    else for (let i = 2; i < count; i++) add(0, i - 1, i);
  }
  return parts.map(({ corners }) => corners);
}
