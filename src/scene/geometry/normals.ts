import type { Polygons } from "./mesh-data/polygons.ts";
import type { Primvar } from "./mesh-data/primvars.ts";

/** Each face's right-handed normal, as long as twice its area. Newell's method suits concave faces too. */
export function areaNormals({ points, counts, indices }: Polygons): Float64Array {
  const normals = new Float64Array(counts.length * 3);
  for (let face = 0, first = 0; face < counts.length; face++) {
    const count = counts[face] ?? 0;
    let x = 0;
    let y = 0;
    let z = 0;
    const start = count > 0 ? (indices[first] ?? 0) * 3 : 0;
    let ax = points[start] ?? 0;
    let ay = points[start + 1] ?? 0;
    let az = points[start + 2] ?? 0;
    for (let i = 1; i <= count; i++) {
      const b = i < count ? (indices[first + i] ?? 0) * 3 : start;
      const bx = points[b] ?? 0;
      const by = points[b + 1] ?? 0;
      const bz = points[b + 2] ?? 0;
      x += (ay - by) * (az + bz);
      y += (az - bz) * (ax + bx);
      z += (ax - bx) * (ay + by);
      ax = bx;
      ay = by;
      az = bz;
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
    const x = byFace[face * 3] ?? 0;
    const y = byFace[face * 3 + 1] ?? 0;
    const z = byFace[face * 3 + 2] ?? 0;
    for (const end = corner + (counts[face] ?? 0); corner < end; corner++) {
      const at = (groups[corner] ?? 0) * 3;
      sums[at] = (sums[at] ?? 0) + x;
      sums[at + 1] = (sums[at + 1] ?? 0) + y;
      sums[at + 2] = (sums[at + 2] ?? 0) + z;
    }
  }
  return sums;
}

/** Scales each vector to a length of `sign`. */
function normalise(values: Float64Array, sign: number): Float64Array {
  for (let at = 0; at < values.length; at += 3) {
    const x = values[at] ?? 0;
    const y = values[at + 1] ?? 0;
    const z = values[at + 2] ?? 0;
    const length = Math.sqrt(x * x + y * y + z * z) * sign;
    // A normal of no length would be shaded as NaN.
    if (length === 0) values[at + 1] = 1;
    else {
      values[at] = x / length;
      values[at + 1] = y / length;
      values[at + 2] = z / length;
    }
  }
  return values;
}

/** Faceted, unless the polygons say which corners are smoothed together. */
export function computeNormals(polygons: Polygons, byFace: Float64Array): Primvar {
  const { smoothing, points, indices, isLeftHanded } = polygons;
  const unit = (values: Float64Array) => ({ size: 3, values: normalise(values, isLeftHanded ? -1 : 1) });
  if (!smoothing) return { interpolation: "uniform", ...unit(byFace.slice()) };
  if (smoothing === "points") {
    return { interpolation: "vertex", ...unit(sumByGroup(polygons, byFace, indices, points.length)) };
  }
  const sums = sumByGroup(polygons, byFace, smoothing, indices.length * 3);
  return { interpolation: "faceVarying", indices: smoothing, ...unit(sums) };
}

/** Replaces the authored normals that point nowhere, which would be shaded black. */
export function repairNormals(normals: Float32Array, compute: () => Float32Array): Float32Array {
  let computed: Float32Array | undefined;
  for (let at = 0; at < normals.length; at += 3) {
    const x = normals[at] ?? 0;
    const y = normals[at + 1] ?? 0;
    const z = normals[at + 2] ?? 0;
    const squared = x * x + y * y + z * z;
    if (squared > 0 && squared < Infinity) continue;
    computed ??= compute();
    normals.set(computed.subarray(at, at + 3), at);
  }
  return normals;
}
