import { vec3 } from "gl-matrix";
import type { Polygons } from "../geometry/polygons.ts";
import type { Primvar } from "../geometry/primvars.ts";
import type { Blend } from "./linear-blend.ts";

/** What happens to each point: first an offset, then a matrix. */
export interface Deformation {
  readonly offsets: Float32Array | undefined;
  readonly normalOffsets: Float32Array | undefined;
  readonly blend?: Blend;
  readonly normalBlend?: Blend;
}

const vector = new Float64Array(3);

function load(values: ArrayLike<number>, at: number, offsets: Float32Array | undefined, point: number): void {
  for (let i = 0; i < 3; i++) vector[i] = (values[at * 3 + i] ?? 0) + (offsets?.[point * 3 + i] ?? 0);
}

function store(values: Float32Array, at: number): void {
  for (let i = 0; i < 3; i++) values[at * 3 + i] = vector[i] ?? 0;
}

/** Several corners use each point, so its matrix is worked out only once. */
function turnsOf(blend: Blend, pointCount: number): Float32Array {
  const turns = new Float32Array(pointCount * 9);
  for (let point = 0, to = 0; point < pointCount; point++) {
    const matrix = blend(point);
    for (let i = 0; i < 11; i++) if (i % 4 !== 3) turns[to++] = matrix[i] ?? 0;
  }
  return turns;
}

/** Normals follow points, so those of a face or of the whole gprim become one for each corner. */
function deformNormals(
  polygons: Polygons,
  normals: Primvar,
  { normalOffsets, normalBlend }: Deformation,
): Primvar {
  const { interpolation, values, indices } = normals;
  const isPerPoint = interpolation === "vertex" || interpolation === "varying";
  const pointCount = Math.floor(polygons.points.length / 3);
  const count = isPerPoint ? pointCount : polygons.indices.length;
  const turns = normalBlend && turnsOf(normalBlend, pointCount);
  const result = new Float32Array(count * 3);
  const turn = new Float64Array(9);
  for (let at = 0, face = -1, faceEnd = 0; at < count; at++) {
    while (interpolation === "uniform" && at >= faceEnd) faceEnd += polygons.counts[++face] ?? count;
    const point = isPerPoint ? at : (polygons.indices[at] ?? 0);
    const element = interpolation === "constant" ? 0 : interpolation === "uniform" ? face : at;
    load(values, indices?.[element] ?? element, normalOffsets, point);
    if (turns) {
      for (let i = 0; i < 9; i++) turn[i] = turns[point * 9 + i] ?? 0;
      vec3.transformMat3(vector, vector, turn);
    }
    vec3.normalize(vector, vector);
    store(result, at);
  }
  return { interpolation: isPerPoint ? interpolation : "faceVarying", size: 3, values: result };
}

/** The polygons and their normals must have been checked. */
export function deform(polygons: Polygons, deformation: Deformation): Polygons {
  const { offsets, blend } = deformation;
  const count = Math.floor(polygons.points.length / 3);
  const points = new Float32Array(count * 3);
  for (let point = 0; point < count; point++) {
    load(polygons.points, point, offsets, point);
    if (blend) vec3.transformMat4(vector, vector, blend(point));
    store(points, point);
  }
  return {
    ...polygons,
    points,
    normals: polygons.normals && deformNormals(polygons, polygons.normals, deformation),
  };
}
