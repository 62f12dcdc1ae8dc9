import type { Polygons } from "./mesh-data/polygons.ts";
import { mapValues, type Primvar } from "./mesh-data/primvars.ts";
import type { Geometry, VertexValues } from "./mesh-data/types.ts";
import { facesOfCorners, gather, identityIndices, lookUp, translate, weld } from "./mesh-data/vertices.ts";
import { areaNormals, computeNormals, repairNormals } from "./normals.ts";
import { subdividerFor } from "./subdivision/subdivide.ts";
import { needsFaceNormals, triangulate } from "./triangulate.ts";

type Primvars = ReadonlyMap<string, Primvar>;

const differsAtOnePoint = ({ interpolation }: Primvar) =>
  interpolation === "uniform" || interpolation === "faceVarying";

interface Vertices {
  /** Undefined where each corner is a vertex. */
  readonly vertexOfCorner: ArrayLike<number> | undefined;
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
  const isByFace = splitters.some(({ interpolation }) => interpolation === "uniform");
  const faces = isByFace ? facesOfCorners(counts, indices.length) : undefined;
  /** Undefined where each corner has its own. */
  const elementsOf = (primvar: Primvar) =>
    primvar.interpolation === "uniform" ? faces : differsAtOnePoint(primvar) ? undefined : indices;
  if (!isWelded)
    return {
      vertexOfCorner: undefined,
      spread: (primvar) => gather(primvar, indices.length, elementsOf(primvar)),
    };

  const corners = identityIndices(indices.length);
  const valuesOf = (primvar: Primvar) => {
    const elements = elementsOf(primvar) ?? corners;
    return primvar.indices ? lookUp(primvar.indices, elements) : elements;
  };
  const { vertexOfCorner, cornerOfVertex } = weld(indices, pointCount, splitters.map(valuesOf));
  return {
    vertexOfCorner,
    spread: (primvar) =>
      gather(primvar, cornerOfVertex.length, lookUp(elementsOf(primvar) ?? corners, cornerOfVertex)),
  };
}

function assemble(polygons: Polygons, primvars: Primvars, partOfFace: Uint32Array, partCount: number) {
  const isMeasured = !polygons.normals || needsFaceNormals(polygons);
  const faceNormals = isMeasured ? areaNormals(polygons) : new Float64Array();
  const shading = polygons.normals ?? computeNormals(polygons, faceNormals);
  // Plain polygons nearly always have a normal for each corner, which leaves nothing to weld.
  const isWelded = polygons.smoothing !== undefined && !polygons.normals;
  const { vertexOfCorner, spread } = verticesFor(polygons, [shading, ...primvars.values()], isWelded);
  const normals = spread(shading).values;
  if (polygons.normals) {
    repairNormals(
      normals,
      () => spread(computeNormals({ ...polygons, smoothing: "points" }, areaNormals(polygons))).values,
    );
  }
  return {
    positions: spread({ interpolation: "vertex", size: 3, values: polygons.points }).values,
    normals,
    primvars: mapValues(primvars, spread),
    parts: triangulate(polygons, faceNormals, partOfFace, partCount).map((part) =>
      vertexOfCorner ? translate(part, vertexOfCorner) : part,
    ),
  };
}

function assign(partOfFace: Uint32Array, faces: ArrayLike<number>, part: number): void {
  for (let i = 0; i < faces.length; i++) partOfFace[faces[i] ?? -1] = part;
}

/**
 * `subsets` lists each subset's faces; where they overlap, the last wins. The polygons and primvars must have
 * been checked. Moving the points changes neither the vertices' order nor the parts' lengths.
 */
export function buildGeometry(
  polygons: Polygons,
  primvars: Primvars,
  subsets: readonly ArrayLike<number>[],
): Geometry {
  if (polygons.deferredMesh) {
    const { triangles, ...vertices } = polygons.deferredMesh.build(polygons, primvars);
    return { ...vertices, parts: [...subsets.map(() => new Uint32Array()), triangles] };
  }
  const subdivider = subdividerFor(polygons);
  const partCount = subsets.length + 1;
  // A typed array ignores the indices of faces that don't exist.
  const partOfFace = new Uint32Array(polygons.counts.length).fill(subsets.length);
  for (const [part, faces] of subsets.entries()) assign(partOfFace, faces, part);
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
