import type { Prim, TimeCode } from "../../usd/index.ts";
import { buildGeometry } from "../geometry/build-geometry.ts";
import { readGprim } from "../geometry/gprim.ts";
import { polygonsProblem } from "../geometry/mesh-data/polygons.ts";
import { areaNormals } from "../geometry/normals.ts";
import { triangulate } from "../geometry/triangulate.ts";
import { skinOf } from "../skeleton/index.ts";
import type { Vector3 } from "../space/box.ts";
import { scatter } from "../space/scatter.ts";
import { cross, dot, minus } from "../space/vector.ts";
import { Bvh, type Ray } from "./bvh.ts";

interface Triangles {
  readonly points: ArrayLike<number>;
  readonly corners: ArrayLike<number>;
  /** They are a subdivision surface's cage, and not the surface that is drawn. */
  readonly isCage?: boolean;
}

/** So that a ray along an edge doesn't slip between two triangles. */
const SEAM = 1e-7;
const SLIVER = 1e-12;
const MAX_EXTREMES = 6;
const MAX_TRIED = 10_000;

/** A subdivision surface is taken as its cage, which is what its author placed. */
function readTriangles(prim: Prim, time: TimeCode): Triangles {
  const still = readGprim(prim, time)?.build();
  if (!still || polygonsProblem(still)) return { points: [], corners: [] };
  const polygons = skinOf(prim)?.deform(still, time) ?? still;
  if (polygons.deferredMesh) {
    const { positions, parts } = buildGeometry(
      { ...polygons, normals: undefined, isOnlyMeasured: true },
      new Map(),
      [],
    );
    return { points: positions, corners: parts[0] ?? [] };
  }
  const partOfFace = new Uint32Array(polygons.counts.length);
  for (const hole of polygons.holes ?? []) partOfFace[hole] = 1;
  const [corners] = triangulate(polygons, areaNormals(polygons), partOfFace, 1);
  return {
    points: polygons.points,
    corners: corners?.map((corner) => polygons.indices[corner] ?? 0) ?? [],
    isCage: (polygons.subdivision?.levels ?? 0) > 0,
  };
}

function treeOf({ points, corners }: Triangles): Bvh {
  const boxes = new Float64Array(corners.length * 2);
  for (let first = 0; first < corners.length; first += 3) {
    for (let axis = 0; axis < 3; axis++) {
      const a = points[(corners[first] ?? 0) * 3 + axis] ?? 0;
      const b = points[(corners[first + 1] ?? 0) * 3 + axis] ?? 0;
      const c = points[(corners[first + 2] ?? 0) * 3 + axis] ?? 0;
      const [low, high] = [Math.min(a, b, c), Math.max(a, b, c)];
      boxes[first * 2 + axis] = low - (high - low) * SEAM;
      boxes[first * 2 + axis + 3] = high + (high - low) * SEAM;
    }
  }
  return new Bvh(boxes);
}

/** Möller and Trumbore's test, from either side. */
function distanceToTriangle({ origin, direction }: Ray, a: Vector3, b: Vector3, c: Vector3): number {
  const [ab, ac, offset] = [minus(b, a), minus(c, a), minus(origin, a)];
  const [p, q] = [cross(direction, ac), cross(offset, ab)];
  const determinant = dot(ab, p);
  // A sliver, such as those at a sphere's pole, gives a distance that is only rounding error.
  if (determinant ** 2 <= (SLIVER * (dot(ab, ab) + dot(ac, ac))) ** 2 * dot(direction, direction))
    return Infinity;
  const [u, v, distance] = [
    dot(offset, p) / determinant,
    dot(direction, q) / determinant,
    dot(ac, q) / determinant,
  ];
  return u >= -SEAM && v >= -SEAM && u + v <= 1 + SEAM && distance >= 0 ? distance : Infinity;
}

/** A gprim's posed triangles in its own space, read when they are first needed. */
export class TriangleMesh {
  private read: Triangles | undefined;
  private tree: Bvh | undefined;
  private readonly extremes = new Map<string, Vector3[]>();

  constructor(
    private readonly prim: Prim,
    private readonly time: TimeCode,
  ) {}

  get triangles(): Triangles {
    this.read ??= readTriangles(this.prim, this.time);
    return this.read;
  }

  /** Infinity for a miss. */
  distanceAlong(ray: Ray, reach: number): number {
    this.tree ??= treeOf(this.triangles);
    const hit = this.tree.first(ray, reach, MAX_TRIED, (face) => distanceToTriangle(ray, ...this.face(face)));
    return hit?.distance ?? Infinity;
  }

  /** A few of the points that lie furthest in a direction. Copies that stand the same way up share them. */
  furthest(direction: Vector3): Vector3[] {
    const length = Math.hypot(...direction);
    const key = direction.map((part) => Math.round((part / length) * 1000)).join();
    const known = this.extremes.get(key);
    if (known) return known;
    const { points, corners } = this.triangles;
    const [x, y, z] = direction;
    const reaches = new Float64Array(corners.length);
    let [least, most] = [Infinity, -Infinity];
    for (let i = 0; i < corners.length; i++) {
      const at = (corners[i] ?? 0) * 3;
      const reach = (points[at] ?? 0) * x + (points[at + 1] ?? 0) * y + (points[at + 2] ?? 0) * z;
      reaches[i] = reach;
      least = Math.min(least, reach);
      most = Math.max(most, reach);
    }
    const slack = (most - least) / 500;
    const outermost = new Map<number, number>();
    for (let i = 0; i < corners.length; i++)
      if ((reaches[i] ?? 0) >= most - slack) outermost.set(corners[i] ?? 0, i);
    const found = scatter([...outermost.values()], MAX_EXTREMES).map((corner) => this.corner(corner));
    this.extremes.set(key, found);
    return found;
  }

  /** The middles of a few triangles. */
  surfacePoints(max: number): Vector3[] {
    const count = this.triangles.corners.length / 3;
    return Array.from({ length: Math.min(max, count) }, (_, i) => {
      const [a, b, c] = this.face(Math.floor(((i + 0.5) * count) / Math.min(max, count)));
      return [(a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3, (a[2] + b[2] + c[2]) / 3];
    });
  }

  private face(face: number): [Vector3, Vector3, Vector3] {
    return [this.corner(face * 3), this.corner(face * 3 + 1), this.corner(face * 3 + 2)];
  }

  private corner(corner: number): Vector3 {
    const { points, corners } = this.triangles;
    const at = (corners[corner] ?? 0) * 3;
    return [points[at] ?? 0, points[at + 1] ?? 0, points[at + 2] ?? 0];
  }
}
