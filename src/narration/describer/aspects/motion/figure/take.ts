import { vec3 } from "gl-matrix";
import type { FigurePose, FigureTrack, LimbPose, Vector3 } from "../../../../../scene/index.ts";
import { mean } from "./series.ts";

/** A pose, with what the rules measure of it. Lengths are in legs, and angles in degrees. */
export interface Frame extends FigurePose {
  readonly pelvis: Vector3;
  /** Between the shoulders. */
  readonly chest: Vector3;
  /** Of the torso, from upright. */
  readonly tilt: number;
  /** The height of the lower foot. */
  readonly sole: number;
  /** Where its feet would be in the rest pose. */
  readonly floor: number;
}

/** A figure's frames, evenly spaced. */
export interface Take {
  readonly frames: readonly Frame[];
  /** Frames a second. */
  readonly rate: number;
  /** Its leg and torso together, in those of a person with legs as long. It is well over 1 for a cartoon. */
  readonly build: number;
  readonly armLength: number;
}

const HUMAN_LEG_AND_TORSO = 1.55;
export const SIDES = [0, 1] as const;
export type Side = (typeof SIDES)[number];

export const middleOf = (a: Vector3, b: Vector3): Vector3 => [
  (a[0] + b[0]) / 2,
  (a[1] + b[1]) / 2,
  (a[2] + b[2]) / 2,
];
export const offsetOf = (point: Vector3, origin: Vector3): Vector3 => [
  point[0] - origin[0],
  point[1] - origin[1],
  point[2] - origin[2],
];
export const levelDistance = (a: Vector3, b: Vector3): number => Math.hypot(a[0] - b[0], a[2] - b[2]);
const soleOf = ({ end, tip }: LimbPose): number => Math.min(end[1], tip[1]);

/** The angle from upright of the line from one point to another. */
export const tiltOf = (low: Vector3, high: Vector3): number =>
  (Math.atan2(levelDistance(low, high), high[1] - low[1]) * 180) / Math.PI;

/** The angle about the up axis of the line across a pair of limbs. It grows as the figure turns to its left. */
export const headingOf = ([a, b]: FigurePose["legs"]): number =>
  Math.atan2(b.root[2] - a.root[2], a.root[0] - b.root[0]);

/** An offset as a figure with that heading has it: across, up and along. Along may be forwards or backwards. */
export function inHeading([x, y, z]: Vector3, heading: number): Vector3 {
  const [cosine, sine] = [Math.cos(heading), Math.sin(heading)];
  return [x * cosine - z * sine, y, x * sine + z * cosine];
}

export function takeOf({ poses, floors }: FigureTrack, rate: number): Take {
  const frames = poses.map((pose, i): Frame => {
    const { legs, arms } = pose;
    const [pelvis, chest] = [middleOf(legs[0].root, legs[1].root), middleOf(arms[0].root, arms[1].root)];
    const sole = Math.min(...legs.map(soleOf));
    return { ...pose, pelvis, chest, tilt: tiltOf(pelvis, chest), sole, floor: floors[i] ?? sole };
  });
  const torso = mean(frames.map(({ pelvis, chest }) => vec3.distance(pelvis, chest)));
  const armLength = mean(
    frames.map(
      ({ arms: [{ root, middle, end }] }) => vec3.distance(root, middle) + vec3.distance(middle, end),
    ),
  );
  return { frames, rate, build: (1 + torso) / HUMAN_LEG_AND_TORSO, armLength };
}
