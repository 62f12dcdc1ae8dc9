export { type Bounds, boundsAt, boundsInSteps } from "./bounds.ts";
export {
  type Box,
  boxAround,
  diagonalOf,
  emptyBox,
  include,
  middleOf,
  overlaps,
  padded,
  sidesOf,
} from "./box.ts";
export type { Ray, Vector } from "./box-tree.ts";
export { bendsOf, crowdMotionOf, deformationOf, skeletonBending } from "./deformation.ts";
export type { Period } from "./moments.ts";
export { occurrences } from "./occurrences.ts";
export { proxyPrimOf, purposeOf } from "./purpose.ts";
export { jitter, scatter } from "./scatter.ts";
export { type Solid, transformed } from "./solid.ts";
export { type Solids, solidsInSteps, solidsOf } from "./solids.ts";
export { finished, type Pace, paced, type Steps } from "./steps.ts";
export { driversOf, type Trajectory, trajectoriesIn } from "./trajectory.ts";
export { metersPerUnit } from "./units.ts";
export { hidesItself, isVisible } from "./visibility.ts";
export { type Matrix, resetsXformStack, worldTransformsAt } from "./xform-ops.ts";
