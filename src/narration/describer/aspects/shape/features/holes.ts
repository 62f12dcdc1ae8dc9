import { outlineOf } from "../voxels/regions.ts";
import type { Body } from "../voxels/sections.ts";

/** A hole with less than this share of the silhouette is a chink between parts. */
const MIN_HOLE = 0.015;

/**
 * How many holes can be seen through. In a thick object only those of a plain outline count, because limbs that
 * cross one another also leave gaps in a silhouette.
 */
export function holesOf({ silhouettes, isScan, sides }: Body): number | undefined {
  if (isScan) return undefined;
  const counts = silhouettes.map(({ holes: all, whole }, axis) => {
    const holes = all.filter(({ area }) => area > MIN_HOLE * whole.area);
    const isDoubtful = all.some(({ area }) => area > 2 && !(area > MIN_HOLE * whole.area));
    const isThin = sides.every((side, i) => i === axis || (sides[axis] ?? 0) < 0.4 * side);
    return !isDoubtful && (isThin || holes.every((hole) => outlineOf(hole))) ? holes.length : 0;
  });
  return Math.max(...counts) || undefined;
}

/** The silhouette in which an object is little more than a band around one opening. */
export const loopOf = ({ silhouettes, isScan, sides }: Body) =>
  silhouettes.find(
    ({ holes: [hole], whole }, axis) =>
      !isScan &&
      hole &&
      hole.area > 0.55 * whole.area &&
      sides.every((side, i) => i === axis || (sides[axis] ?? 0) < 0.8 * side),
  );
