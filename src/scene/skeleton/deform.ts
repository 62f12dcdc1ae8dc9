import type { Polygons } from "../geometry/polygons.ts";
import type { Primvar } from "../geometry/primvars.ts";
import type { Blend } from "./linear-blend.ts";
import type { Skinning } from "./skinning.ts";

/** What happens to each point: first an offset, then a matrix. */
export interface Deformation {
  readonly offsets: Float32Array | undefined;
  readonly normalOffsets: Float32Array | undefined;
  readonly skinning?: Skinning;
  readonly normalSkinning?: Skinning;
}

const vector = new Float64Array(3);

function load(values: ArrayLike<number>, at: number, offsets: Float32Array | undefined, point: number): void {
  for (let i = 0; i < 3; i++) vector[i] = (values[at * 3 + i] ?? 0) + (offsets?.[point * 3 + i] ?? 0);
}

/** Applies the affine matrix that starts at `at`. */
function transform(cells: Float64Array, at = 0): void {
  const x = vector[0] ?? 0;
  const y = vector[1] ?? 0;
  const z = vector[2] ?? 0;
  for (let i = 0; i < 3; i++, at++) {
    vector[i] =
      x * (cells[at] ?? 0) + y * (cells[at + 3] ?? 0) + z * (cells[at + 6] ?? 0) + (cells[at + 9] ?? 0);
  }
}

function store(values: Float32Array, at: number, scale = 1): void {
  for (let i = 0; i < 3; i++) values[at * 3 + i] = (vector[i] ?? 0) * scale;
}

/** Several corners use each point, so its matrix is worked out only once. */
function matricesOf(blend: Blend, pointCount: number): Float64Array {
  const matrices = new Float64Array(pointCount * 12);
  for (let point = 0; point < pointCount; point++) matrices.set(blend(point), point * 12);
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
  const matrices = normalSkinning && matricesOf(normalSkinning.blend, pointCount);
  const result = new Float32Array(count * 3);
  for (let at = 0, face = -1, faceEnd = 0; at < count; at++) {
    while (interpolation === "uniform" && at >= faceEnd) faceEnd += polygons.counts[++face] ?? count;
    const point = isPerPoint ? at : (polygons.indices[at] ?? 0);
    const element = interpolation === "constant" ? 0 : interpolation === "uniform" ? face : at;
    load(values, indices?.[element] ?? element, normalOffsets, point);
    if (matrices) {
      transform(matrices, point * 12);
      transform(normalSkinning.toGprim);
    }
    const length = Math.sqrt((vector[0] ?? 0) ** 2 + (vector[1] ?? 0) ** 2 + (vector[2] ?? 0) ** 2);
    store(result, at, 1 / (length || 1));
  }
  return { interpolation: isPerPoint ? interpolation : "faceVarying", size: 3, values: result };
}

/** The polygons and their normals must have been checked. */
export function deform(polygons: Polygons, deformation: Deformation): Polygons {
  const { offsets, skinning } = deformation;
  const count = Math.floor(polygons.points.length / 3);
  const points = new Float32Array(count * 3);
  for (let point = 0; point < count; point++) {
    load(polygons.points, point, offsets, point);
    if (skinning) {
      transform(skinning.blend(point));
      transform(skinning.toGprim);
    }
    store(points, point);
  }
  return {
    ...polygons,
    points,
    normals: polygons.normals && deformNormals(polygons, polygons.normals, deformation),
  };
}
