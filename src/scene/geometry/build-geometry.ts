import { areaNormals, computeNormals, mendNormals } from "./normals.ts";
import type { Polygons } from "./polygons.ts";
import { mapValues, type Primvar } from "./primvars.ts";
import { subdividerFor } from "./subdivision/subdivide.ts";
import { triangulate } from "./triangulate.ts";
import type { Geometry, VertexValues } from "./types.ts";
import { facesOfCorners, gather, identityIndices, lookUp, type Welding, weld } from "./vertices.ts";

type Primvars = ReadonlyMap<string, Primvar>;

const differsAtOnePoint = ({ interpolation }: Primvar) =>
  interpolation === "uniform" || interpolation === "faceVarying";

interface Vertices {
  readonly vertexOfCorner: ArrayLike<number>;
  spread(primvar: Primvar): VertexValues;
}

/** The vertices are the points unless a primvar differs at one. Then they are corners, welded if asked. */
function verticesFor(polygons: Polygons, primvars: readonly Primvar[], isWelded: boolean): Vertices {
  const { counts, indices } = polygons;
  const pointCount = Math.floor(polygons.points.length / 3);
  const splitters = primvars.filter(differsAtOnePoint);
  if (splitters.length === 0) {
    return { vertexOfCorner: indices, spread: (primvar) => gather(primvar, pointCount) };
  }
  const corners = identityIndices(indices.length);
  const faces = facesOfCorners(counts, indices.length);
  const elementsOf = (primvar: Primvar) =>
    primvar.interpolation === "uniform" ? faces : differsAtOnePoint(primvar) ? corners : indices;
  const valuesOf = (primvar: Primvar) =>
    primvar.indices ? lookUp(primvar.indices, elementsOf(primvar)) : elementsOf(primvar);
  const { vertexOfCorner, cornerOfVertex }: Welding = isWelded
    ? weld(indices, pointCount, splitters.map(valuesOf))
    : { vertexOfCorner: corners, cornerOfVertex: corners };
  return {
    vertexOfCorner,
    spread: (primvar) => {
      const elements = isWelded ? lookUp(elementsOf(primvar), cornerOfVertex) : elementsOf(primvar);
      return gather(primvar, cornerOfVertex.length, elements);
    },
  };
}

function assemble(polygons: Polygons, primvars: Primvars, partOfFace: Uint32Array, partCount: number) {
  const faceNormals = areaNormals(polygons);
  const shading = polygons.normals ?? computeNormals(polygons, faceNormals);
  // Plain polygons nearly always have a normal for each corner, which leaves nothing to weld.
  const isWelded = polygons.smoothing !== undefined && !polygons.normals;
  const { vertexOfCorner, spread } = verticesFor(polygons, [shading, ...primvars.values()], isWelded);
  const normals = spread(shading).values;
  if (polygons.normals) {
    mendNormals(
      normals,
      () => spread(computeNormals({ ...polygons, smoothing: "points" }, faceNormals)).values,
    );
  }
  return {
    positions: spread({ interpolation: "vertex", size: 3, values: polygons.points }).values,
    normals,
    primvars: mapValues(primvars, spread),
    parts: triangulate(polygons, faceNormals, partOfFace, partCount).map((part) =>
      lookUp(vertexOfCorner, part),
    ),
  };
}

/**
 * `subsets` lists each subset's faces; where they overlap, the last wins. The polygons and primvars must have
 * been checked. Moving the points changes neither the vertices' order nor the parts' lengths.
 */
export function buildGeometry(
  polygons: Polygons,
  primvars: Primvars,
  subsets: readonly Iterable<number>[],
): Geometry {
  if (polygons.figure) {
    const { triangles, ...vertices } = polygons.figure.build(polygons, primvars);
    return { ...vertices, parts: [...subsets.map(() => new Uint32Array()), triangles] };
  }
  const subdivider = subdividerFor(polygons);
  const partCount = subsets.length + 1;
  // A typed array ignores the indices of faces that don't exist.
  const partOfFace = new Uint32Array(polygons.counts.length).fill(subsets.length);
  for (const [part, faces] of subsets.entries()) for (const face of faces) partOfFace[face] = part;
  for (const face of [...(polygons.holes ?? []), ...(subdivider?.hiddenFaces ?? [])])
    partOfFace[face] = partCount;
  if (!subdivider) return assemble(polygons, primvars, partOfFace, partCount);
  return assemble(
    subdivider.polygons(polygons),
    mapValues(primvars, (primvar) => subdivider.primvar(primvar)),
    lookUp(partOfFace, subdivider.baseFaces),
    partCount,
  );
}
