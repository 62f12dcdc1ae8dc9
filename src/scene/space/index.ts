export { type Bounds, boundsAt, boundsTaskAt } from "./bounds.ts";
export type { Vector3 } from "./box.ts";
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
export type { Ray } from "./box-tree.ts";
export { bendsOf, deformationOf, instancerMotionOf, skeletonBending } from "./deformation.ts";
export type { Period } from "./moments.ts";
export { occurrences } from "./occurrences.ts";
export { proxyPrimOf, purposeOf } from "./purpose.ts";
export { jitter, scatter } from "./scatter.ts";
export { type GprimInstance, transformed } from "./solid.ts";
export { type SpatialIndex, spatialIndexOf, spatialIndexTaskOf } from "./solids.ts";
export { runScheduled, runToEnd, type Scheduler, type Task } from "./steps.ts";
export { driversOf, type Trajectory, trajectoriesIn } from "./trajectory.ts";
export { metersPerUnit } from "./units.ts";
export { hidesItself, isVisible } from "./visibility.ts";
export { type Matrix, resetsXformStack, worldTransformsAt } from "./xform-ops.ts";
