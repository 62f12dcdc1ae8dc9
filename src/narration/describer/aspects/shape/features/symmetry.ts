import type { Body } from "../voxels/sections.ts";
import { LENGTH, WIDTH } from "../voxels/voxels.ts";

const MAX_UNMATCHED = 0.01;

/** Whether nearly every cell has another within one cell of its mirror image. */
function isMirroredAlong({ cells, count }: Body, axis: typeof LENGTH | typeof WIDTH): boolean {
  const stride = count ** axis;
  const near = [0, 1, -1, count, -count, count ** 2, -(count ** 2)];
  let [total, unmatched] = [0, 0];
  for (let at = cells.indexOf(1); at >= 0; at = cells.indexOf(1, at + 1)) {
    const image = at + (count - 1 - 2 * (Math.floor(at / stride) % count)) * stride;
    total++;
    if (!cells[image] && !near.some((step) => cells[image + step])) unmatched++;
  }
  return unmatched <= MAX_UNMATCHED * total;
}

/** Whether two halves mirror each other. The front and back of something upright or thin don't count as halves. */
export function isSymmetric(body: Body): boolean {
  const [length, height, width] = body.sides;
  const hasSides = width > 0.1 * length && (height < 0.75 * length || width > 0.6 * length);
  return !body.isScan && (isMirroredAlong(body, LENGTH) || (hasSides && isMirroredAlong(body, WIDTH)));
}
