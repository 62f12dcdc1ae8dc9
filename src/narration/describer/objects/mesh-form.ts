import { vec3 } from "gl-matrix";

export type Form = "box" | "sphere" | "cylinder" | "cone" | "sheet";
type Point = [number, number, number];

export interface FormedMesh {
  readonly form: Form;
  /** Along the mesh's own axes. */
  readonly size: readonly number[];
  /** Of a cylinder or cone. */
  readonly axis: number;
}

/** A mesh with more points than this is rarely plain, and is not worth the time. */
const MAX_POINTS = 20_000;
const AXES = [0, 1, 2] as const;
const near = (a: number, b: number) => Math.abs(a - b) < 0.03;

/** Each solid fills the cube from -1 to 1. `height` is along its axis, and `radius` is across. */
const SOLIDS: readonly { form: Form; area: number; holds(height: number, radius: number): boolean }[] = [
  { form: "sphere", area: 4 * Math.PI, holds: (height, radius) => near(Math.hypot(height, radius), 1) },
  {
    form: "cylinder",
    area: 6 * Math.PI,
    holds: (height, radius) => near(radius, 1) || (near(Math.abs(height), 1) && radius < 1),
  },
  ...[1, -1].map((tip) => ({
    form: "cone" as const,
    area: (1 + Math.sqrt(5)) * Math.PI,
    holds: (height: number, radius: number) =>
      near(radius, (1 - tip * height) / 2) || (near(height, -tip) && radius < 1),
  })),
];

function areaOf(points: readonly Point[], counts: Iterable<number>, indices: ArrayLike<number>): number {
  const [normal, product]: [Point, Point] = [
    [0, 0, 0],
    [0, 0, 0],
  ];
  let [area, first] = [0, 0];
  for (const count of counts) {
    if (count < 0 || first + count > indices.length) return Number.NaN;
    vec3.zero(normal);
    for (let i = 0; i < count; i++) {
      const [from, to] = [points[indices[first + i] ?? -1], points[indices[first + ((i + 1) % count)] ?? -1]];
      if (!from || !to) return Number.NaN;
      vec3.add(normal, normal, vec3.cross(product, from, to));
    }
    area += vec3.length(normal) / 2;
    first += count;
  }
  return area;
}

/**
 * The plain form that a mesh has, if any. Its points must lie on that form, and its faces must have the form's
 * area, which tells a box from a tray and a cylinder from a cup.
 */
export function formOfMesh(
  coordinates: ArrayLike<number>,
  counts: Iterable<number>,
  indices: ArrayLike<number>,
): FormedMesh | undefined {
  const length = Math.floor(coordinates.length / 3);
  if (length < 3 || length > MAX_POINTS) return undefined;
  const [min, max] = [AXES.map(() => Infinity), AXES.map(() => -Infinity)];
  for (let i = 0; i < length * 3; i++) {
    min[i % 3] = Math.min(min[i % 3] ?? 0, coordinates[i] ?? 0);
    max[i % 3] = Math.max(max[i % 3] ?? 0, coordinates[i] ?? 0);
  }
  const size = AXES.map((axis) => (max[axis] ?? 0) - (min[axis] ?? 0));
  const flat = size.map((side) => side <= 1e-5 * Math.max(...size));
  const fitted = (i: number, axis: number) =>
    flat[axis] ? 0 : (2 * ((coordinates[i * 3 + axis] ?? 0) - (min[axis] ?? 0))) / (size[axis] ?? 1) - 1;
  const points = Array.from({ length }, (_, i): Point => [fitted(i, 0), fitted(i, 1), fitted(i, 2)]);
  let area: number | undefined;
  function covers(expected: number, least: number): boolean {
    area ??= areaOf(points, counts, indices);
    return area > least * expected && area < 1.02 * expected;
  }

  // Flat lettering or a ring covers too little of its rectangle to be a sheet.
  if (flat.includes(true)) return covers(4, 0.7) ? { form: "sheet", size, axis: 0 } : undefined;
  const isOnBox = (point: Point) => point.some((value) => Math.abs(value) > 0.999);
  const corners = points.filter((point) => point.every((value) => Math.abs(value) > 0.999));
  if (new Set(corners.map((corner) => corner.map(Math.sign).join())).size === 8) {
    return points.every(isOnBox) && covers(24, 0.99) ? { form: "box", size, axis: 0 } : undefined;
  }
  for (const { form, area, holds } of SOLIDS) {
    const axis = AXES.find((along) =>
      points.every((point) =>
        holds(point[along], Math.hypot(point[(along + 1) % 3] ?? 0, point[(along + 2) % 3] ?? 0)),
      ),
    );
    if (axis !== undefined && covers(area, 0.92)) return { form, size, axis };
  }
  return undefined;
}
