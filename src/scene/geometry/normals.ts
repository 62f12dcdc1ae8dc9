import type { Polygons } from "./polygons.ts";
import type { Primvar } from "./primvars.ts";

/** Each face's right-handed normal, as long as twice its area. Newell's method suits concave faces too. */
export function areaNormals({ points, counts, indices }: Polygons): Float64Array {
  const normals = new Float64Array(counts.length * 3);
  for (let face = 0, first = 0; face < counts.length; face++) {
    const count = counts[face] ?? 0;
    let x = 0;
    let y = 0;
    let z = 0;
    for (let i = 0; i < count; i++) {
      const a = (indices[first + i] ?? 0) * 3;
      const b = (indices[first + ((i + 1) % count)] ?? 0) * 3;
      const ax = points[a] ?? 0;
      const ay = points[a + 1] ?? 0;
      const az = points[a + 2] ?? 0;
      const bx = points[b] ?? 0;
      const by = points[b + 1] ?? 0;
      const bz = points[b + 2] ?? 0;
      x += (ay - by) * (az + bz);
      y += (az - bz) * (ax + bx);
      z += (ax - bx) * (ay + by);
    }
    normals[face * 3] = x;
    normals[face * 3 + 1] = y;
    normals[face * 3 + 2] = z;
    first += count;
  }
  return normals;
}

function sumByGroup({ counts }: Polygons, byFace: Float64Array, groups: ArrayLike<number>, length: number) {
  const sums = new Float64Array(length);
  for (let face = 0, corner = 0; face < counts.length; face++) {
    for (const end = corner + (counts[face] ?? 0); corner < end; corner++) {
      const at = (groups[corner] ?? 0) * 3;
      for (let i = 0; i < 3; i++) sums[at + i] = (sums[at + i] ?? 0) + (byFace[face * 3 + i] ?? 0);
    }
  }
  return sums;
}

const squaredLengthAt = (values: ArrayLike<number>, at: number) =>
  (values[at] ?? 0) ** 2 + (values[at + 1] ?? 0) ** 2 + (values[at + 2] ?? 0) ** 2;

/** Faceted, unless the polygons say which corners are smoothed together. */
export function computeNormals(polygons: Polygons, byFace: Float64Array): Primvar {
  const { smoothing, points, indices, isLeftHanded } = polygons;
  const unit = (values: Float64Array) => {
    for (let at = 0; at < values.length; at += 3) {
      const length = Math.sqrt(squaredLengthAt(values, at)) * (isLeftHanded ? -1 : 1);
      // A normal of no length would be shaded as NaN.
      if (length === 0) values[at + 1] = 1;
      else for (let i = at; i < at + 3; i++) values[i] = (values[i] ?? 0) / length;
    }
    return { size: 3, values };
  };
  if (!smoothing) return { interpolation: "uniform", ...unit(byFace.slice()) };
  if (smoothing === "points") {
    return { interpolation: "vertex", ...unit(sumByGroup(polygons, byFace, indices, points.length)) };
  }
  const sums = sumByGroup(polygons, byFace, smoothing, indices.length * 3);
  return { interpolation: "faceVarying", indices: smoothing, ...unit(sums) };
}

/** Replaces the authored normals that point nowhere, which would be shaded black. */
export function mendNormals(normals: Float32Array, compute: () => Float32Array): Float32Array {
  let computed: Float32Array | undefined;
  for (let at = 0; at < normals.length; at += 3) {
    const squared = squaredLengthAt(normals, at);
    if (squared > 0 && squared < Infinity) continue;
    computed ??= compute();
    normals.set(computed.subarray(at, at + 3), at);
  }
  return normals;
}
