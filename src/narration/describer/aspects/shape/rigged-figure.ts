import {
  type Box,
  boundsAt,
  diagonalOf,
  emptyBox,
  include,
  type SpatialIndex,
  sidesOf,
} from "../../../../scene/index.ts";
import { bodyPlanOf } from "../../../../scene/motion/body/body-plan.ts";
import { rigsUnder } from "../../../../scene/motion/body/rig.ts";
import type { Prim, TimeCode } from "../../../../usd/index.ts";
import type { Figure } from "./features/figure.ts";

/** What a figure holds or wears may make it this much larger than its skin and skeleton. */
const MAX_GROWTH = 1.6;

/** The figure that a prim's skeleton shows, if the prim is all of that figure and little else. */
export function riggedFigureOf(spatialIndex: SpatialIndex, prim: Prim, time: TimeCode): Figure | undefined {
  const [[skeleton, own] = [], other] = rigsUnder(prim);
  const [plan, box] = [skeleton && !other ? bodyPlanOf(skeleton) : undefined, spatialIndex.boxOf(prim)];
  if (!skeleton || !own || !plan || !box) return undefined;
  let root = skeleton;
  while (root.parent && !root.isA("SkelRoot")) root = root.parent;
  const around = (gprims: readonly Prim[]): Box =>
    gprims.reduce((all, gprim) => include(all, spatialIndex.boxOf(gprim) ?? emptyBox()), emptyBox());
  const [skin, joints] = [around(rigsUnder(root).get(skeleton) ?? own), boundsAt(time)(skeleton)];
  const [size, skinSize] = [diagonalOf(box), diagonalOf(skin)];
  const skeletonSize = joints ? diagonalOf([...joints.min, ...joints.max]) : 0;
  // A helmet or a sleeve is bent by the same skeleton as the body is.
  const isAll = diagonalOf(around(own)) > 0.9 * skinSize && size > 0.6 * skeletonSize;
  if (!isAll || size > MAX_GROWTH * Math.max(skinSize, skeletonSize)) return undefined;
  const [x, y, z] = sidesOf(skin);
  const [height, depth] = prim.stage.metadata("upAxis") === "Z" ? [z, y] : [y, z];
  const isUpright = height > 0.8 * Math.max(x, depth) && height > 1.5 * Math.min(x, depth);
  return plan.kind === "biped" && isUpright ? "upright" : plan.kind;
}
