import type { Axis, Voxels } from "./voxels.ts";

/** The part from one level to before another along an axis, stretched to fill a grid of its own. */
export function cropped(voxels: Voxels, axis: Axis, from: number, to: number): Voxels {
  const { count, cells, sides } = voxels;
  const [low, high] = [new Uint8Array(3).fill(count), new Uint8Array(3)];
  const place = new Uint8Array(3);
  for (let at = 0; at < cells.length; at++) {
    if (!cells[at]) continue;
    place[0] = at % count;
    place[1] = (at / count) % count;
    place[2] = at / count / count;
    if ((place[axis] ?? 0) < from || (place[axis] ?? 0) >= to) continue;
    for (let i = 0; i < 3; i++) {
      low[i] = Math.min(low[i] ?? 0, place[i] ?? 0);
      high[i] = Math.max(high[i] ?? 0, place[i] ?? 0);
    }
  }
  const shareOf = (each: Axis) => ((high[each] ?? 0) - (low[each] ?? 0) + 1) / count;
  const offsetsOf = (each: Axis) =>
    Array.from(
      { length: count },
      (_, i) => ((low[each] ?? 0) + Math.floor((i + 0.5) * shareOf(each))) * count ** each,
    );
  const [xs, ys, zs] = [offsetsOf(0), offsetsOf(1), offsetsOf(2)];
  const result = new Uint8Array(cells.length);
  let at = 0;
  for (const z of zs) for (const y of ys) for (const x of xs) result[at++] = cells[x + y + z] ?? 0;
  const { isScan } = voxels;
  return {
    count,
    isScan,
    cells: result,
    sides: [sides[0] * shareOf(0), sides[1] * shareOf(1), sides[2] * shareOf(2)],
  };
}
