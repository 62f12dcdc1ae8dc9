import { jointChangesOf } from "../../../../scene/index.ts";
import { asStrings, type Prim } from "../../../../usd/index.ts";
import { periodsOf, samplesFor } from "./budget.ts";
import type { DeformationOptions } from "./deformation-events.ts";
import { rigEvents } from "./rig-events.ts";
import { PAUSE_SECONDS } from "./segments.ts";
import type { TimedEvent } from "./types.ts";

const MIN_POSES = 6;

/** What a skeleton does, within a budget of joints to pose. */
export function skeletonEvents(skeleton: Prim, joints: number, options: DeformationOptions): TimedEvent[] {
  const { timeline, second, noted } = options;
  const poses = Math.max(MIN_POSES, Math.floor(joints / (asStrings(skeleton.get("joints"))?.length || 1)));
  const changes = jointChangesOf(skeleton, timeline, poses).map(noted);
  const periods = periodsOf(changes, 2 * PAUSE_SECONDS * second, poses / 30);
  return periods.flatMap((period) =>
    rigEvents(skeleton, period, samplesFor(period, periods, Math.min(poses, 2000), MIN_POSES), options),
  );
}
