import { mat4, vec3 } from "gl-matrix";
import type { Geometry } from "../render-scene/types.ts";
import type { Matrix } from "../space/xform-ops.ts";
import type { SurfacePoint } from "./patch.ts";
import { draw, evenPoint } from "./sampling.ts";

/** The parts of a gprim's transform that affect sampling. They are rounded, so that copies can share their samples. */
export interface SamplingFrame {
  readonly scale: readonly number[];
  /** The stage's up, along the gprim's own axes. */
  readonly up: readonly number[];
}

/** An underside counts this much less, because it is seldom seen: a chessboard is not the colour of its felt. */
const UNDERSIDE_DISCOUNT = 0.9;

export function samplingFrameOf(world: Matrix, upAxis: 1 | 2): SamplingFrame {
  const scale = [0, 0, 0];
  mat4.getScaling(scale, world);
  return {
    scale: scale.map((factor) => Number(factor.toPrecision(3))),
    up: scale.map((factor, axis) => Math.round((5 * (world[axis * 4 + upAxis] ?? 0)) / factor) / 5 || 0),
  };
}

function areasOf(
  positions: Float32Array,
  triangles: Uint32Array,
  { scale, up }: SamplingFrame,
): Float64Array {
  const areas = new Float64Array(triangles.length / 3);
  const [first, second] = [new Float64Array(3), new Float64Array(3)];
  const at = (corner: number, axis: number) =>
    (positions[(triangles[corner] ?? 0) * 3 + axis] ?? 0) * (scale[axis] ?? 1);
  for (let corner = 0; corner < triangles.length; corner += 3) {
    for (let axis = 0; axis < 3; axis++) {
      first[axis] = at(corner + 1, axis) - at(corner, axis);
      second[axis] = at(corner + 2, axis) - at(corner, axis);
    }
    const normal = vec3.cross(first, first, second);
    const area = vec3.length(normal) / 2;
    const fromBelow = Math.min(Math.max(-vec3.dot(normal, up) / 2, 0), area);
    areas[corner / 3] = area - UNDERSIDE_DISCOUNT * fromBelow || 0;
  }
  return areas;
}

const surfacePointOf =
  (primvars: ReadonlyMap<string, number[]>): SurfacePoint =>
  (name) =>
    primvars.get(name);

/** Spreads `count` points evenly over one part of a geometry. */
export function surfacePointsOn(geometry: Geometry, part: number, frame: SamplingFrame, count: number) {
  const triangles = geometry.parts[part] ?? new Uint32Array();
  const { indices, total } = draw(areasOf(geometry.positions, triangles, frame), count);
  const points = indices.map((triangle, i): SurfacePoint => {
    const [u, v] = evenPoint(i);
    const shares = u + v > 1 ? [u + v - 1, 1 - u, 1 - v] : [1 - u - v, u, v];
    // Read now, so that the geometry need not be kept.
    const found = new Map<string, number[]>();
    for (const [name, { size, values }] of geometry.primvars) {
      const value = new Array<number>(size).fill(0);
      for (const [corner, share] of shares.entries()) {
        const at = (triangles[triangle * 3 + corner] ?? 0) * size;
        for (let k = 0; k < size; k++) value[k] = (value[k] ?? 0) + share * (values[at + k] ?? 0);
      }
      found.set(name, value);
    }
    return surfacePointOf(found);
  });
  return { points, area: total };
}
