import type { Geometry, VertexValues } from "../types.ts";
import { areaNormals, computeNormals } from "./normals.ts";
import type { Polygons } from "./polygons.ts";
import type { Primvar } from "./primvars.ts";
import { triangulate } from "./triangulate.ts";

const differsAtOnePoint = ({ interpolation }: Primvar) =>
  interpolation === "uniform" || interpolation === "faceVarying";

function facesOfCorners({ counts, indices }: Polygons): Uint32Array {
  const faces = new Uint32Array(indices.length);
  for (let face = 0, corner = 0; face < counts.length; face++) {
    for (const end = corner + (counts[face] ?? 0); corner < end; corner++) faces[corner] = face;
  }
  return faces;
}

/** Gives each vertex its value. The vertices are the corners if `isSplit`, and otherwise the points. */
function spread(polygons: Polygons, primvar: Primvar, isSplit: boolean): VertexValues {
  const { interpolation, size, values, indices } = primvar;
  const count = isSplit ? polygons.indices.length : Math.floor(polygons.points.length / 3);
  let elements: ArrayLike<number> | undefined;
  if (interpolation === "constant") elements = new Uint8Array(count);
  else if (interpolation === "uniform") elements = facesOfCorners(polygons);
  else if (interpolation !== "faceVarying" && isSplit) elements = polygons.indices;

  const spreadValues = new Float32Array(count * size);
  for (let vertex = 0; vertex < count; vertex++) {
    const element = elements?.[vertex] ?? vertex;
    const from = (indices?.[element] ?? element) * size;
    for (let i = 0; i < size; i++) spreadValues[vertex * size + i] = values[from + i] ?? 0;
  }
  return { size, values: spreadValues };
}

/** `subsets` lists each subset's faces. The polygons and primvars must have been checked. */
export function buildGeometry(
  polygons: Polygons,
  primvars: ReadonlyMap<string, Primvar>,
  subsets: readonly Iterable<number>[],
): Geometry {
  const faceNormals = areaNormals(polygons);
  const normals = polygons.normals ?? computeNormals(polygons, faceNormals);
  const isSplit = [normals, ...primvars.values()].some(differsAtOnePoint);

  const partOfFace = new Uint32Array(polygons.counts.length).fill(subsets.length);
  for (const [part, faces] of subsets.entries()) for (const face of faces) partOfFace[face] = part;
  const parts = triangulate(polygons, faceNormals, partOfFace, subsets.length + 1);
  for (const part of isSplit ? [] : parts) {
    for (let i = 0; i < part.length; i++) part[i] = polygons.indices[part[i] ?? 0] ?? 0;
  }

  return {
    positions: spread(polygons, { interpolation: "vertex", size: 3, values: polygons.points }, isSplit)
      .values,
    normals: spread(polygons, normals, isSplit).values,
    primvars: new Map([...primvars].map(([name, primvar]) => [name, spread(polygons, primvar, isSplit)])),
    parts,
  };
}
