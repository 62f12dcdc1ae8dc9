import { asNumbers, type Prim, type TimeCode } from "../../usd/index.ts";
import type { Polygons } from "./mesh-data/polygons.ts";
import { findBuiltInPrimvar } from "./mesh-data/primvars.ts";
import { readSubdivisionRules } from "./mesh-data/subdivision-rules.ts";

const SUBDIVISION_TAGS = ["subdivisionScheme", "creaseIndices", "cornerIndices"];
/** Subdividing so few would make another shape of them: a ball of a box. */
const FEW_FACES = 24;

function hasOnlyLooseFaces(indices: ArrayLike<number>, pointCount: number): boolean {
  if (indices.length > pointCount) return false;
  const isUsed = new Uint8Array(Math.floor(pointCount));
  for (let corner = 0; corner < indices.length; corner++) {
    const point = indices[corner] ?? 0;
    if (isUsed[point]) return false;
    isUsed[point] = 1;
  }
  return true;
}

export function readMesh(prim: Prim, time: TimeCode): Polygons {
  const read = (name: string) => asNumbers(prim.get(name, time)) ?? [];
  const [points, counts, indices] = [read("points"), read("faceVertexCounts"), read("faceVertexIndices")];
  const normals = findBuiltInPrimvar(prim, "normals", time);
  // Many who write polygons forget that the scheme's fallback is Catmull-Clark, and usdview hides it by default.
  const isMeantAsPolygons =
    !SUBDIVISION_TAGS.some((name) => prim.attribute(name)?.hasAuthoredValue) &&
    (normals !== undefined || counts.length <= FEW_FACES || hasOnlyLooseFaces(indices, points.length / 3));
  const subdivision = isMeantAsPolygons ? undefined : readSubdivisionRules(prim, time, counts);
  return {
    points,
    counts,
    indices,
    holes: new Set(read("holeIndices")),
    isLeftHanded: prim.get("orientation") === "leftHanded",
    ...(subdivision ? { subdivision } : { normals }),
    ...(subdivision || isMeantAsPolygons ? { smoothing: "points" } : {}),
  };
}

/** The outward faces of a right-handed tetrahedron. */
const TETRAHEDRON_FACES = [
  [1, 2, 3],
  [0, 3, 2],
  [0, 1, 3],
  [0, 2, 1],
];

/** The faces that only one tetrahedron has. */
function surfaceOf(tetrahedra: ArrayLike<number>): number[] {
  const faces = new Map<string, number[]>();
  for (let first = 0; first + 4 <= tetrahedra.length; first += 4) {
    for (const corners of TETRAHEDRON_FACES) {
      const face = corners.map((corner) => tetrahedra[first + corner] ?? 0);
      const key = face.toSorted().join();
      if (!faces.delete(key)) faces.set(key, face);
    }
  }
  return [...faces.values()].flat();
}

export function readTetMesh(prim: Prim, time: TimeCode): Polygons {
  const read = (name: string) => asNumbers(prim.get(name, time)) ?? [];
  const authored = read("surfaceFaceVertexIndices");
  const indices = authored.length > 0 ? authored : surfaceOf(read("tetVertexIndices"));
  return {
    points: read("points"),
    counts: new Uint8Array(Math.floor(indices.length / 3)).fill(3),
    indices,
    normals: findBuiltInPrimvar(prim, "normals", time),
    isLeftHanded: prim.get("orientation") === "leftHanded",
  };
}
