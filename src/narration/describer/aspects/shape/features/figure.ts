import type { Mask } from "../voxels/regions.ts";
import type { Body } from "../voxels/sections.ts";
import type { Supports } from "./supports.ts";

/** The first column of each run of cells in a row, and the one after its last. */
function runsOf({ count, cells }: Mask, row: number): [number, number][] {
  const runs: [number, number][] = [];
  for (let column = 0; column < count; column++) {
    if (!cells[row * count + column]) continue;
    const last = runs.at(-1);
    if (last?.[1] === column) last[1]++;
    else runs.push([column, column + 1]);
  }
  return runs;
}

export type Figure = "upright" | "biped" | "quadruped";
export type Arms = "out" | "down";

/**
 * How the arms are held, if the silhouette is plainly a figure's: two legs under one torso, a limb on each side
 * of that, and a head above them.
 */
export function armsOf({ silhouettes, count, sides }: Body, legs: Supports | undefined): Arms | undefined {
  const [left, right] = legs?.kind !== "wheels" && legs?.count === 2 ? legs.parts : [];
  if (!legs || !left || !right || legs.top > 0.56 * count) return undefined;
  const apart = (i: 0 | 1) =>
    Math.abs(left.spans[i].middle - right.spans[i].middle) * sides[2 * i === 0 ? 0 : 2];
  const across = apart(0) >= apart(1) ? 0 : 1;
  const [breadth, depth] = across === 0 ? [sides[0], sides[2]] : [sides[2], sides[0]];
  if (sides[1] < 0.65 * breadth || sides[1] < 1.4 * depth || apart(across) > 0.4 * count * sides[1])
    return undefined;

  const { mask } = silhouettes[across === 0 ? 2 : 0];
  const middle = (left.spans[across].middle + right.spans[across].middle) / 2;
  const rows = Array.from({ length: count }, (_, row) => {
    const runs = runsOf(mask, row);
    const [from, to] = runs.find(([first, end]) => first <= middle && middle <= end) ?? [middle, middle];
    const reach = Math.min(middle - (runs[0]?.[0] ?? middle), (runs.at(-1)?.[1] ?? middle) - middle);
    return {
      core: to - from,
      span: 2 * reach,
      isFlanked: runs.some(([, end]) => end < from) && runs.some(([first]) => first > to),
    };
  });
  const hips = rows[legs.top + 1]?.core ?? 0;
  if (rows.slice(legs.top + 1, -1).some(({ core }) => core === 0)) return undefined;
  const upper = rows.map((row, level) => ({ ...row, level })).slice(legs.top + 1);
  const flanked = upper.filter(({ isFlanked, level }) => isFlanked && level < 0.8 * count);
  const spread = upper.filter(({ span, level }) => span > 2.2 * hips && level > 0.4 * count);
  const isOut = spread.length > 0 && spread.length < 0.22 * count && flanked.length < 0.1 * count;
  const arms = isOut ? spread : flanked.length >= 0.08 * count ? flanked : [];
  const shoulders = arms.at(-1)?.level ?? count;
  const span = Math.max(...arms.map((row) => row.span));
  // A head is a swelling above a neck, or at least a narrow top well above the arms.
  const crown = rows.slice(Math.max(shoulders + 2, Math.floor(0.9 * count)), -1);
  const hasHead =
    shoulders < 0.9 * count &&
    crown.length > 0 &&
    crown.every(({ core }) => core > 0.25 * hips && core < 0.7 * span);
  return hasHead ? (isOut ? "out" : "down") : undefined;
}
