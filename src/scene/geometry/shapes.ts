import { asNumber, type Prim, type TimeCode } from "../../usd/index.ts";
import { faceBudgetOf } from "./mesh-data/face-budget.ts";
import type { Polygons } from "./mesh-data/polygons.ts";

/** Steps round a circle. They are multiples of 4, so that a shape reaches its extent. */
const SEGMENT_COUNTS = [48, 32, 24, 16];
const MIN_SEGMENTS = 12;

/** A circle about the Z axis, and the angle by which the surface there faces up. */
type Ring = readonly [radius: number, z: number, tilt: number];

const [DOWN, UP] = [-Math.PI / 2, Math.PI / 2];

/** Turns runs of rings, listed from the bottom up, about the Z axis. Edges between runs are sharp. */
function lathe(segments: number, ...runs: (readonly Ring[])[]): Polygons {
  const [points, normals, st, indices]: [number[], number[], number[], number[]] = [[], [], [], []];
  for (const run of runs) {
    for (const [row, [radius, z, tilt]] of run.entries()) {
      for (let i = 0; i <= segments; i++) {
        const angle = (i / segments) * 2 * Math.PI;
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        const here = points.length / 3;
        if (row > 0 && i > 0) indices.push(here - segments - 2, here - segments - 1, here, here - 1);
        points.push(radius * cos, radius * sin, z);
        normals.push(Math.cos(tilt) * cos, Math.cos(tilt) * sin, Math.sin(tilt));
        st.push(i / segments, row / (run.length - 1));
      }
    }
  }
  return {
    ...quads(points, indices),
    normals: { interpolation: "vertex", size: 3, values: normals },
    st: { interpolation: "vertex", size: 2, values: st },
  };
}

const QUAD_ST = [0, 0, 1, 0, 1, 1, 0, 1];

function quads(points: number[], indices: number[]): Polygons {
  const counts = new Array<number>(indices.length / 4).fill(4);
  const values = new Float32Array(counts.length * QUAD_ST.length);
  for (let at = 0; at < values.length; at++) values[at] = QUAD_ST[at % QUAD_ST.length] ?? 0;
  return { points, counts, indices, st: { interpolation: "faceVarying", size: 2, values } };
}

function arc(radius: number, centre: number, from: number, to: number, steps: number): Ring[] {
  return Array.from({ length: steps + 1 }, (_, i) => {
    const tilt = from + ((to - from) * i) / steps;
    return [radius * Math.cos(tilt), centre + radius * Math.sin(tilt), tilt];
  });
}

function band(from: readonly [number, number], to: readonly [number, number], tilt: number): Ring[] {
  return [from, to].map(([radius, z]) => [radius, z, tilt]);
}

function frustum(bottom: number, top: number, height: number, segments: number): Polygons {
  const z = height / 2;
  return lathe(
    segments,
    band([0, -z], [bottom, -z], DOWN),
    band([bottom, -z], [top, z], Math.atan2(bottom - top, height)),
    band([top, z], [0, z], UP),
  );
}

function capsule(bottom: number, top: number, height: number, segments: number): Polygons {
  // The side touches both spheres where they face this way.
  const tilt = Math.asin(Math.max(-1, Math.min(1, (bottom - top) / height || 0)));
  const steps = segments / 4;
  return lathe(segments, [
    ...arc(bottom, -height / 2, DOWN, tilt, steps),
    ...arc(top, height / 2, tilt, UP, steps),
  ]);
}

function cube(size: number): Polygons {
  const points = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((i) =>
    [1, 2, 4].map((bit) => (i & bit ? size : -size) / 2),
  );
  return quads(points, [4, 5, 7, 6, 1, 0, 2, 3, 5, 1, 3, 7, 0, 4, 6, 2, 6, 7, 3, 2, 0, 1, 5, 4]);
}

function plane(width: number, length: number, axis: string): Polygons {
  // The width lies along Z when the axis is X, and along X otherwise.
  const [x, y] = axis === "Z" ? [width / 2, length / 2] : [length / 2, width / 2];
  return quads([-x, -y, 0, x, -y, 0, x, y, 0, -x, y, 0], [0, 1, 2, 3]);
}

interface ShapeType {
  readonly sizes: readonly string[];
  /** Builds it about the Z axis. */
  build(sizes: readonly [number, number, number], segments: number, axis: string): Polygons;
}

const TWO_RADII = ["radiusBottom", "radiusTop", "height"];

const SHAPE_TYPES = new Map<string, ShapeType>([
  ["Cube", { sizes: ["size"], build: ([size]) => cube(size) }],
  ["Sphere", { sizes: ["radius"], build: ([radius], n) => lathe(n, arc(radius, 0, DOWN, UP, n / 2)) }],
  ["Cone", { sizes: ["radius", "height"], build: ([radius, height], n) => frustum(radius, 0, height, n) }],
  [
    "Cylinder",
    { sizes: ["radius", "height"], build: ([radius, height], n) => frustum(radius, radius, height, n) },
  ],
  [
    "Capsule",
    { sizes: ["radius", "height"], build: ([radius, height], n) => capsule(radius, radius, height, n) },
  ],
  ["Cylinder_1", { sizes: TWO_RADII, build: (sizes, n) => frustum(...sizes, n) }],
  ["Capsule_1", { sizes: TWO_RADII, build: (sizes, n) => capsule(...sizes, n) }],
  ["Plane", { sizes: ["width", "length"], build: ([width, length], _, axis) => plane(width, length, axis) }],
]);

/** Cycles the coordinates so that Z becomes the axis, which keeps the handedness. */
function turnTo(axis: string, polygons: Polygons): Polygons {
  if (axis === "Z") return polygons;
  const shift = 2 - "XYZ".indexOf(axis);
  const turn = (values: ArrayLike<number>) =>
    Array.from(values, (_, i) => values[i - (i % 3) + ((i + shift) % 3)] ?? 0);
  const { points, normals } = polygons;
  return {
    ...polygons,
    points: turn(points),
    normals: normals && { ...normals, values: turn(normals.values) },
  };
}

/** A built-in shape. Those with the same key have the same polygons. */
export function readShape(prim: Prim, time: TimeCode): { key: string; build(): Polygons } | undefined {
  const type = SHAPE_TYPES.get(prim.typeName);
  if (!type) return undefined;
  const [a = 0, b = 0, c = 0] = type.sizes.map((name) => Math.abs(asNumber(prim.get(name, time)) ?? 0));
  const authoredAxis = prim.get("axis");
  const axis = authoredAxis === "X" || authoredAxis === "Y" ? authoredAxis : "Z";
  const budget = faceBudgetOf(prim);
  const segments = SEGMENT_COUNTS.find((count) => count ** 2 / 2 <= budget) ?? MIN_SEGMENTS;
  return {
    key: `${prim.typeName} ${a} ${b} ${c} ${axis} ${segments}`,
    build: () => turnTo(axis, type.build([a, b, c], segments, axis)),
  };
}
