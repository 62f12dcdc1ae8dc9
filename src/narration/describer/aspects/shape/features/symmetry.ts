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

/** The level axes along which an object's halves mirror each other. A thin thing's two faces don't count. */
export function mirrorAxesOf(body: Body) {
  const isThick = body.sides[WIDTH] > 0.1 * Math.max(...body.sides);
  return ([LENGTH, WIDTH] as const).filter(
    (axis) => (axis === LENGTH || isThick) && isMirroredAlong(body, axis),
  );
}
