export { attachmentTest } from "./body/attachments.ts";
export { bodyPlanOf, bodyPlanUnder } from "./body/body-plan.ts";
export { type FigurePose, type FigureTrack, figureTrackOf, type LimbPose } from "./body/figure-track.ts";
export { isPosed, skeletonBending } from "./body/rig.ts";
export { type JointMotion, jointChangesOf, rigMotionOf } from "./body/rig-motion.ts";
export { type Changes, changesOf } from "./changes.ts";
export {
  blendShapeChangesOf,
  deformationOf,
  instancerChangesOf,
  instancerMotionOf,
  pointChangesOf,
} from "./deformation.ts";
export { isFlapping } from "./flapping.ts";
export { chainsOf, joined, joinedInto, type Period } from "./periods.ts";
export { driversOf, type Trajectory, trajectoriesIn } from "./trajectory.ts";
