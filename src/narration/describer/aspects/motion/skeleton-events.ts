import {
  bodyPlanOf,
  type Changes,
  figureTrackOf,
  joined,
  jointChangesOf,
  type Period,
} from "../../../../scene/index.ts";
import { asStrings, type Prim } from "../../../../usd/index.ts";
import { periodsOf, samplesFor } from "./budget.ts";
import type { DeformationOptions } from "./deformation-events.ts";
import { actionsOf } from "./figure/actions.ts";
import { rigEvents } from "./rig-events.ts";
import { generalized } from "./rigid-events.ts";
import { PAUSE_SECONDS, QUICK_SECONDS } from "./segments.ts";
import type { MotionKind, TimedEvent } from "./types.ts";

const [MIN_POSES, MAX_RIG_POSES] = [6, 2000];
/** Poses a second. With fewer than the least, a quick step could be missed. */
const [MIN_RATE, MAX_RATE] = [15, 30];

/** The actions that tell of a figure's travel, or of its turning, better than its transform does. */
const COVERS: Partial<Record<MotionKind, readonly MotionKind[]>> = {
  move: [
    "walk",
    "run",
    "step",
    "jump",
    "fallDown",
    "lieDown",
    "lieAtLast",
    "sitDown",
    "standUp",
    "slide",
    "move",
  ],
  twist: ["turnToFace", "spin", "fallDown", "lieDown", "lieAtLast", "standUp"],
};

export const isPartOfAction = (move: TimedEvent, actions: readonly TimedEvent[]): boolean =>
  actions.some(
    ({ kind, from, to }) =>
      COVERS[generalized(move).kind]?.includes(kind) && from < move.to && move.from < to,
  );

function figureEvents(
  skeleton: Prim,
  { start, end }: Period,
  rate: number,
  second: number,
): TimedEvent[] | undefined {
  const count = Math.max(2, Math.round(((end - start) / second) * rate));
  const timeOf = (frame: number) => start + ((end - start) * frame) / count;
  const track = figureTrackOf(
    skeleton,
    Array.from({ length: count + 1 }, (_, frame) => timeOf(frame)),
  );
  return (
    track &&
    actionsOf(track, (count * second) / (end - start)).map(({ first, last, length, ...action }) => ({
      ...action,
      length: length && length * track.legLength,
      from: timeOf(first),
      to: timeOf(last),
    }))
  );
}

/** What a skeleton does, within a budget of joints to pose. `carrying` are the changes of the transforms above it. */
export function skeletonEvents(
  skeleton: Prim,
  carrying: readonly Changes[],
  joints: number,
  options: DeformationOptions,
): TimedEvent[] {
  const { timeline, second, noted } = options;
  const poses = Math.max(MIN_POSES, Math.floor(joints / (asStrings(skeleton.get("joints"))?.length || 1)));
  const changes = jointChangesOf(skeleton, timeline, poses).map(noted);
  const periods = periodsOf(changes, 2 * PAUSE_SECONDS * second, poses / MAX_RATE);
  const plainEvents = (some: readonly Period[]) =>
    some.flatMap((period) =>
      rigEvents(
        skeleton,
        period,
        samplesFor(period, some, Math.min(poses, MAX_RIG_POSES), MIN_POSES),
        options,
      ),
    );
  if (periods.length === 0 || bodyPlanOf(skeleton)?.kind !== "biped") return plainEvents(periods);

  // A take includes the poses that are held around it, and any travel that goes on from it.
  const margin = QUICK_SECONDS * second;
  const takes = joined([...periods, ...periodsOf(carrying, 0)], 2 * margin)
    .filter((take) => periods.some(({ start, end }) => start >= take.start && end <= take.end))
    .map(({ start, end }) => ({
      start: Math.max(timeline.start, start - margin / 2),
      end: Math.min(timeline.end, end + margin / 2),
    }));
  const seconds = takes.reduce((sum, { start, end }) => sum + (end - start) / second, 0);
  const rate = Math.max(MIN_RATE, Math.min(MAX_RATE, poses / seconds));
  let left = (poses / rate) * second + 1e-6;
  return takes.flatMap((take) => {
    const end = Math.min(take.end, take.start + left);
    left -= end - take.start;
    const actions =
      end === take.end || end - take.start > margin
        ? figureEvents(skeleton, { start: take.start, end }, rate, second)
        : undefined;
    const from = actions ? end : take.start;
    if (end < take.end) noted({ periods: [], unread: Infinity });
    const rest = periods.map((period) => ({
      start: Math.max(from, period.start),
      end: Math.min(take.end, period.end),
    }));
    return [...(actions ?? []), ...plainEvents(rest.filter((period) => period.start < period.end))];
  });
}
