import { vec3 } from "gl-matrix";
import { chainsOf, type LimbPose, type Vector3 } from "../../../../../scene/index.ts";
import type { Action, ActionKind } from "./action.ts";
import { type Frames, highest, lowest, mean, rangeOf, runsOf, swingsOf, within } from "./series.ts";
import { type Frame, headingOf, inHeading, levelDistance, middleOf, offsetOf, type Take } from "./take.ts";

/** In a step, one foot gains at least this many legs on the other. */
const MIN_SWING = 0.35;
const MAX_STEP_SECONDS = 1.3;
const MIN_STEPS = 3;
/** People break into a run at about 2.4 legs a second, and at about 0.4 seconds a step. */
const [WALK_SPEED, RUN_SPEED, QUICK_STEP] = [2.25, 2.55, 0.41];
/** A take this short may be one cycle of a loop. */
const MAX_CYCLE_SECONDS = 3;

interface Step extends Frames {
  /** Along the heading, 1 or -1: the way that the lifted foot goes. 0 for what is no step. */
  readonly way: number;
  readonly length: number;
  /** How much higher the body is as the feet pass. A walker vaults over a stiff leg, and a runner sinks. */
  readonly vault: number;
  /** It starts or ends with the feet together. */
  readonly isHalf: boolean;
}

const along = (frame: Frame, point: Vector3, origin: Vector3) =>
  inHeading(offsetOf(point, origin), headingOf(frame.legs))[2];

/** In a step, one foot is lifted and goes past the other, which moves the other way under the body. */
function stepsOf({ frames, rate }: Take): Step[] {
  const leads = frames.map((frame) => along(frame, frame.legs[0].end, frame.legs[1].end));
  return swingsOf(leads, MIN_SWING).map(({ first, last, from, to }) => {
    const during = within(frames, first, last);
    // A runner's trailing foot is high too, so it is as the feet pass that one is plainly the lifted one.
    const offCentre = within(leads, first, last).map(
      (lead) => Math.abs(lead - (from + to) / 2) / Math.abs(to - from),
    );
    const passing = during.filter((_, i) => (offCentre[i] ?? 0) <= Math.max(0.25, lowest(offCentre)));
    const lift = mean(passing.map(({ legs: [a, b] }) => (a.end[1] + a.tip[1] - b.end[1] - b.tip[1]) / 2));
    const heightIn = (some: readonly Frame[]) => mean(some.map(({ pelvis }) => pelvis[1]));
    const vault = heightIn(passing) - heightIn(during.filter((frame) => !passing.includes(frame)));
    const shares = ([0, 1] as const).map((side) =>
      rangeOf(during.map((frame) => along(frame, frame.legs[side].end, frame.pelvis))),
    );
    const isStep =
      Math.abs(lift) > 0.015 &&
      lowest(shares) > 0.45 * highest(shares) &&
      last - first < MAX_STEP_SECONDS * rate &&
      during.every(({ tilt, pelvis, sole }) => tilt < 60 && pelvis[1] - sole > 0.35);
    // The hips swing with the legs, so the heading is not used. The frames span nine tenths of two steps' length.
    const [before, after] = [frames[first], frames[last]].map((frame) =>
      frame ? offsetOf(frame.legs[0].end, frame.legs[1].end) : ([0, 0, 0] as const),
    );
    const length = before && after ? levelDistance(before, after) / 1.8 : 0;
    const isHalf = from * to > 0 || Math.min(Math.abs(from), Math.abs(to)) < 0.2 * Math.abs(to - from);
    return { first, last, way: isStep ? Math.sign(lift * (to - from)) : 0, length, vault, isHalf };
  });
}

/** Series of steps in one direction, at a steady pace. The feet alternate, because the swings do. */
function seriesOf(take: Take): Step[][] {
  const lasts = ({ first, last }: Step) => last - first + 1;
  const follows = (a: Step, b: Step) =>
    a.way === b.way &&
    !(a.isHalf && b.isHalf) &&
    b.first - a.last < 1.2 * Math.max(lasts(a), lasts(b)) &&
    Math.max(lasts(a), lasts(b)) < 2.2 * Math.min(lasts(a), lasts(b));
  return chainsOf(stepsOf(take), follows).filter(
    (steps) =>
      steps[0]?.way !== 0 &&
      steps.length >= MIN_STEPS &&
      steps.filter(({ isHalf }) => isHalf).length <= 2 &&
      steps.slice(1, -1).every(({ isHalf }) => !isHalf),
  );
}

/** Where speed, pace and time in the air disagree, it only takes steps. */
function gaitOf({ frames, rate }: Take, steps: readonly Step[]): ActionKind {
  const middles = steps.map(({ first, last }) => (first + last) / 2);
  const seconds = rangeOf(middles) / (steps.length - 1) / rate;
  const speed = mean(steps.map(({ length }) => length)) / seconds;
  // The lower foot is highest between two steps, and on the ground during each.
  const soles = frames
    .slice(Math.floor(lowest(middles)), Math.ceil(highest(middles)) + 1)
    .map(({ sole }) => sole);
  const flight =
    highest(soles) -
    Math.max(lowest(soles.slice(0, soles.length / 2)), lowest(soles.slice(soles.length / 2)));
  const vaults = mean(steps.map(({ vault }) => vault)) > 0.015;
  if (vaults && flight < 0.2 && seconds > QUICK_STEP) return "walk";
  if (flight > 0.06 && (speed > RUN_SPEED || seconds < QUICK_STEP || flight > 0.4)) return "run";
  if (flight < 0.04) return speed < RUN_SPEED ? "walk" : "step";
  return speed < WALK_SPEED && seconds > QUICK_STEP && flight < 0.3 ? "walk" : "step";
}

/** Along the heading, the way that the knees bend and the toes point. 0 where they disagree. */
function frontOf(frames: readonly Frame[]): number {
  const ahead = (point: (leg: LimbPose) => Vector3, origin: (leg: LimbPose) => Vector3) =>
    mean(frames.flatMap((frame) => frame.legs.map((leg) => along(frame, point(leg), origin(leg)))));
  const knees = ahead(
    ({ middle }) => middle,
    ({ root, end }) => middleOf(root, end),
  );
  const toes = ahead(
    ({ tip }) => tip,
    ({ end }) => end,
  );
  return Math.abs(toes) > 0.03 && knees * toes > 0 ? Math.sign(toes) : 0;
}

function actionOf(
  { frames }: Take,
  kind: ActionKind,
  steps: readonly Step[],
  { first, last }: Frames,
): Action {
  const stops = [
    first,
    ...steps.map((step) => step.last).filter((at) => at > first && at < last),
    last,
  ].flatMap((at) => frames[at] ?? []);
  const path = stops.reduce(
    (sum, { pelvis }, i) => sum + levelDistance(pelvis, stops[i - 1]?.pelvis ?? pelvis),
    0,
  );
  const reach = highest(stops.map(({ pelvis }) => levelDistance(pelvis, stops[0]?.pelvis ?? pelvis)));
  const isBackwards = frontOf(within(frames, first, last)) * (steps[0]?.way ?? 0) < 0;
  return {
    kind,
    first,
    last,
    way: isBackwards ? "backwards" : undefined,
    length: reach > 0.5 ? path : undefined,
    isOnTheSpot: reach < 0.35,
  };
}

/** A short take three times over, if it ends as it starts. */
function repeated(take: Take): Take | undefined {
  const { frames, rate } = take;
  const [start, end] = [frames[0], frames.at(-1)];
  if (!start || !end || frames.length > MAX_CYCLE_SECONDS * rate) return undefined;
  const isSame = start.legs.every(
    (leg, side) =>
      vec3.distance(offsetOf(leg.end, start.pelvis), offsetOf(end.legs[side]?.end ?? leg.end, end.pelvis)) <
      0.25,
  );
  return isSame
    ? { ...take, frames: [...frames.slice(1), ...frames.slice(1), ...frames.slice(1)] }
    : undefined;
}

/** Walks and runs, on the spot or travelling. */
export function gaitActions(take: Take): Action[] {
  const [looped, end] = [repeated(take), take.frames.length - 1];
  const cycle =
    looped && seriesOf(looped).find((steps) => (steps.at(-1)?.last ?? 0) - (steps[0]?.first ?? 0) > 2 * end);
  if (looped && cycle)
    return [
      actionOf(take, gaitOf(looped, cycle.slice(1, -1).length > 1 ? cycle.slice(1, -1) : cycle), cycle, {
        first: 0,
        last: end,
      }),
    ];
  return seriesOf(take).flatMap((steps) => {
    const kinds = steps.map((_, i) => {
      const from = Math.max(0, Math.min(i - 1, steps.length - MIN_STEPS));
      return gaitOf(take, steps.slice(from, from + MIN_STEPS));
    });
    const steady = runsOf(kinds).filter(({ first, last }) => last - first + 1 >= MIN_STEPS);
    const gaits = chainsOf(steady, (a, b) => a.value === b.value).flatMap((same) =>
      same[0] ? { ...same[0], last: same.at(-1)?.last ?? 0 } : [],
    );
    if (gaits.length === 0) gaits.push({ first: 0, last: steps.length - 1, value: gaitOf(take, steps) });
    // The unsure steps between two gaits are shared out, so that neither is told long before it starts.
    const starts = gaits.map(({ first }, k) =>
      k > 0 ? Math.ceil(((gaits[k - 1]?.last ?? 0) + 1 + first) / 2) : 0,
    );
    return gaits.map(({ value }, k) => {
      const own = steps.slice(starts[k], starts[k + 1]);
      return actionOf(take, value, own, { first: own[0]?.first ?? 0, last: own.at(-1)?.last ?? 0 });
    });
  });
}
