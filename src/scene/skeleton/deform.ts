import type { Polygons } from "../geometry/mesh-data/polygons.ts";
import type { Primvar } from "../geometry/mesh-data/primvars.ts";
import type { Blend } from "./linear-blend.ts";
import type { Skinning } from "./skinning.ts";

/** What happens to each point: first an offset, then a matrix. */
export interface Deformation {
  readonly offsets: Float32Array | undefined;
  readonly normalOffsets: Float32Array | undefined;
  readonly skinning?: Skinning;
  readonly normalSkinning?: Skinning;
}

/** Gives one coordinate of a vector after the affine matrix whose cells for that coordinate start at `at`. */
const moved = (cells: Float64Array, at: number, x: number, y: number, z: number) =>
  x * (cells[at] ?? 0) + y * (cells[at + 3] ?? 0) + z * (cells[at + 6] ?? 0) + (cells[at + 9] ?? 0);

/** Moves a vector by the matrix at `from` in `blended`, and then by `toGprim`. */
function skin(out: Float64Array, blended: Float64Array, from: number, toGprim: Float64Array): void {
  const x = out[0] ?? 0;
  const y = out[1] ?? 0;
  const z = out[2] ?? 0;
  const u = moved(blended, from, x, y, z);
  const v = moved(blended, from + 1, x, y, z);
  const w = moved(blended, from + 2, x, y, z);
  out[0] = moved(toGprim, 0, u, v, w);
  out[1] = moved(toGprim, 1, u, v, w);
  out[2] = moved(toGprim, 2, u, v, w);
}

function load(
  out: Float64Array,
  values: ArrayLike<number>,
  at: number,
  offsets: Float32Array | undefined,
  point: number,
): void {
  out[0] = values[at * 3] ?? 0;
  out[1] = values[at * 3 + 1] ?? 0;
  out[2] = values[at * 3 + 2] ?? 0;
  if (offsets) for (let i = 0; i < 3; i++) out[i] = (out[i] ?? 0) + (offsets[point * 3 + i] ?? 0);
}

function store(values: Float32Array, at: number, vector: Float64Array, scale: number): void {
  values[at * 3] = (vector[0] ?? 0) * scale;
  values[at * 3 + 1] = (vector[1] ?? 0) * scale;
  values[at * 3 + 2] = (vector[2] ?? 0) * scale;
}

/** Several corners use each point, so its matrix is worked out only once. */
function matricesOf(blend: Blend, pointCount: number): Float64Array {
  const matrices = new Float64Array(pointCount * 12);
  for (let point = 0; point < pointCount; point++) {
    const cells = blend(point);
    for (let i = 0; i < 12; i++) matrices[point * 12 + i] = cells[i] ?? 0;
  }
  return matrices;
}

/** Normals follow points, so those of a face or of the whole gprim become one for each corner. */
function deformNormals(
  polygons: Polygons,
  normals: Primvar,
  { normalOffsets, normalSkinning }: Deformation,
): Primvar {
  const { interpolation, values, indices } = normals;
  const isPerPoint = interpolation === "vertex" || interpolation === "varying";
  const pointCount = Math.floor(polygons.points.length / 3);
  const count = isPerPoint ? pointCount : polygons.indices.length;
  const matrices = normalSkinning && !isPerPoint ? matricesOf(normalSkinning.blend, pointCount) : undefined;
  const [isUniform, isConstant] = [interpolation === "uniform", interpolation === "constant"];
  const vector = new Float64Array(3);
  const result = new Float32Array(count * 3);
  for (let at = 0, face = -1, faceEnd = 0; at < count; at++) {
    while (isUniform && at >= faceEnd) faceEnd += polygons.counts[++face] ?? count;
    const point = isPerPoint ? at : (polygons.indices[at] ?? 0);
    const element = isConstant ? 0 : isUniform ? face : at;
    load(vector, values, indices?.[element] ?? element, normalOffsets, point);
    if (normalSkinning) {
      const { blend, toGprim } = normalSkinning;
      skin(vector, matrices ?? blend(point), matrices ? point * 12 : 0, toGprim);
    }
    const length = Math.sqrt((vector[0] ?? 0) ** 2 + (vector[1] ?? 0) ** 2 + (vector[2] ?? 0) ** 2);
    store(result, at, vector, 1 / (length || 1));
  }
  return { interpolation: isPerPoint ? interpolation : "faceVarying", size: 3, values: result };
}

/** The polygons and their normals must have been checked. */
export function deform(polygons: Polygons, deformation: Deformation): Polygons {
  const { offsets, skinning } = deformation;
  const count = Math.floor(polygons.points.length / 3);
  const points = new Float32Array(count * 3);
  const vector = new Float64Array(3);
  for (let point = 0; point < count; point++) {
    load(vector, polygons.points, point, offsets, point);
    if (skinning) skin(vector, skinning.blend(point), 0, skinning.toGprim);
    store(points, point, vector, 1);
  }
  return {
    ...polygons,
    points,
    normals: polygons.normals && deformNormals(polygons, polygons.normals, deformation),
  };
}
