import type { Vector3 } from "../../../../../scene/index.ts";
import { distance, meanOf } from "./spacing.ts";
import type { Clusters } from "./types.ts";

const MAX_CLUSTERS = 6;
const MIN_MEMBERS = 3;

function clustersOf(points: readonly Vector3[], clusterOf: Uint8Array, count: number): Clusters | undefined {
  const groups = Array.from({ length: count }, (_, k) => points.filter((_, i) => clusterOf[i] === k));
  if (groups.some(({ length }) => length < MIN_MEMBERS)) return undefined;
  const centres = groups.map(meanOf);
  const radii = centres.map((centre, k) =>
    (groups[k] ?? []).reduce((most, point) => Math.max(most, distance(point, centre)), 0),
  );
  // A few points fall into groups by chance, so they must be further apart.
  const margin = points.length < 12 ? 4 : 2;
  const areApart = centres.every((a, i) =>
    centres.every((b, j) => i === j || distance(a, b) > margin * ((radii[i] ?? 0) + (radii[j] ?? 0))),
  );
  const counts = groups.map(({ length }) => length);
  return areApart ? { kind: "clusters", counts, clusterOf, centres } : undefined;
}

/** A few groups with wide spaces between. Each new group starts at the point that is furthest from the others. */
export function separateClustersOf(points: readonly Vector3[]): Clusters | undefined {
  const clusterOf = new Uint8Array(points.length);
  const distances = new Float64Array(points.length).fill(Infinity);
  let seed = points[0];
  for (let k = 0; seed && k < MAX_CLUSTERS; k++) {
    const from: Vector3 = seed;
    let furthest = 0;
    for (const [i, point] of points.entries()) {
      const length = Math.min(distance(point, from), distances[i] ?? 0);
      if (length !== distances[i]) [distances[i], clusterOf[i]] = [length, k];
      if (length > furthest) [furthest, seed] = [length, point];
    }
    const found = k > 0 && clustersOf(points, clusterOf, k + 1);
    if (found) return found;
  }
  return undefined;
}

export const oneClusterOf = (points: readonly Vector3[]): Clusters => ({
  kind: "clusters",
  counts: [points.length],
  clusterOf: new Uint8Array(points.length),
  centres: [meanOf(points)],
});
