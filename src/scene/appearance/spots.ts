import { vec3 } from "gl-matrix";
import type { Geometry } from "../types.ts";
import type { Spot } from "./patch.ts";
import { draw, evenPoint } from "./sampling.ts";

function areasOf(positions: Float32Array, triangles: Uint32Array, scale: readonly number[]): Float64Array {
  const areas = new Float64Array(triangles.length / 3);
  const [first, second] = [new Float64Array(3), new Float64Array(3)];
  const at = (corner: number, axis: number) =>
    (positions[(triangles[corner] ?? 0) * 3 + axis] ?? 0) * (scale[axis] ?? 1);
  for (let corner = 0; corner < triangles.length; corner += 3) {
    for (let axis = 0; axis < 3; axis++) {
      first[axis] = at(corner + 1, axis) - at(corner, axis);
      second[axis] = at(corner + 2, axis) - at(corner, axis);
    }
    areas[corner / 3] = vec3.length(vec3.cross(first, first, second)) / 2 || 0;
  }
  return areas;
}

/** Spreads `count` spots evenly over one part of a geometry, whose axes are scaled as given. */
export function spotsOn(geometry: Geometry, part: number, scale: readonly number[], count: number) {
  const triangles = geometry.parts[part] ?? new Uint32Array();
  const { indices, total } = draw(areasOf(geometry.positions, triangles, scale), count);
  const spots = indices.map((triangle, i): Spot => {
    const [u, v] = evenPoint(i);
    const shares = u + v > 1 ? [u + v - 1, 1 - u, 1 - v] : [1 - u - v, u, v];
    return (name) => {
      const primvar = geometry.primvars.get(name);
      if (!primvar) return undefined;
      const { size, values } = primvar;
      const valueAt = (corner: number, k: number) =>
        values[(triangles[triangle * 3 + corner] ?? 0) * size + k] ?? 0;
      return Array.from({ length: size }, (_, k) =>
        shares.reduce((sum, share, corner) => sum + share * valueAt(corner, k), 0),
      );
    };
  });
  return { spots, area: total };
}
