import { type Outline, outlineOf, regionsOf } from "../voxels/regions.ts";
import type { Body } from "../voxels/sections.ts";

/** A hollow that is open at the top, and walled all round. */
export interface Cavity {
  /** As a share of the height, and of the opening's narrower side. */
  readonly depth: number;
  readonly steepness: number;
  /** As a share of the object seen from above. */
  readonly opening: number;
  readonly outline: Outline | undefined;
  /** Whether the opening is about as wide as it is long. */
  readonly isEven: boolean;
  readonly hasFloor: boolean;
}

/** Measures the cells that are enclosed at their own level, and have nothing above them. */
export function cavityOf({ levels, count, sides, silhouettes, isScan }: Body): Cavity | undefined {
  if (isScan) return undefined;
  const covered = new Uint8Array(count ** 2);
  const depths = new Uint8Array(count ** 2);
  let rim = 0;
  for (const [level, { surface, solid }] of [...levels.entries()].reverse()) {
    let open = 0;
    for (let at = 0; at < covered.length; at++) {
      if (surface.cells[at]) covered[at] = 1;
      if (covered[at] || !solid.cells[at]) continue;
      depths[at] = (depths[at] ?? 0) + 1;
      open++;
    }
    if (open > 0.05 * covered.length) rim = Math.max(rim, level);
  }
  const [mouth] = regionsOf({ count, cells: depths.map((depth) => Math.sign(depth)) });
  if (!mouth || rim < 0.6 * count) return undefined;
  const sorted = depths.filter((depth) => depth > 0).sort();
  const depth = (sorted[Math.floor(sorted.length * 0.7)] ?? 0) / count;
  const [length, width] = [
    (mouth.spans[0].size * sides[0]) / count,
    (mouth.spans[1].size * sides[2]) / count,
  ];
  const through = depths.reduce((sum, each, at) => sum + +(each > 0 && !covered[at]), 0);
  return {
    depth,
    steepness: (depth * sides[1]) / Math.min(length, width),
    opening: mouth.area / silhouettes[1].whole.area,
    outline: outlineOf(mouth),
    isEven: Math.min(length, width) > 0.85 * Math.max(length, width),
    hasFloor: through < 0.2 * mouth.area,
  };
}
