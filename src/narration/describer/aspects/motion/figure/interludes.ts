import { boxAround, diagonalOf, type Vector3 } from "../../../../../scene/index.ts";
import type { Action, ActionKind } from "./action.ts";
import { type Posture, postureOf } from "./postures.ts";
import { extended, type Frames, rangeOf, runsOf, within } from "./series.ts";
import { type Frame, headingOf, inHeading, levelDistance, offsetOf, SIDES, type Take } from "./take.ts";

/** A figure is nearly still while no part of it goes this far in a second, in a person's legs. */
const STILL = 0.12;
/** A limb moves if its end goes this share of its length. */
const MIN_REACH = 0.35;
const MIN_HEAD_TURN = 0.3;
/** Anything shorter, in seconds, is only the end of one action or the start of the next. */
export const MIN_INTERLUDE = 1.5;

const AT_REST: Record<Posture, ActionKind> = {
  standing: "stand",
  crouching: "stayCrouched",
  kneeling: "stayKneeling",
  sitting: "sit",
  lying: "lie",
};

const ORIGIN: Vector3 = [0, 0, 0];
const spanOf = (points: readonly Vector3[]) => diagonalOf(boxAround(points.flat()));

/** In radians, roughly. */
const headTurn = (frames: readonly Frame[]) =>
  Math.max(...[0, 1].map((axis) => spanOf(frames.map(({ head }) => head[axis] ?? ORIGIN))));

function widestSpan(frames: readonly Frame[], build: number): number {
  const parts = frames.map(({ legs, arms, chest, pelvis }) => [
    chest,
    pelvis,
    ...[...legs, ...arms].map(({ end }) => end),
  ]);
  return Math.max(
    headTurn(frames) * build * (STILL / MIN_HEAD_TURN),
    ...(parts[0] ?? []).map((_, part) => spanOf(parts.map((points) => points[part] ?? ORIGIN))),
  );
}

/** The posture that is kept throughout. A figure in the air may be flying or swimming, so it has none. */
function keptPosture(take: Take, frames: readonly Frame[]): Posture | undefined {
  const postures = new Set(frames.map((frame) => postureOf(frame, take)));
  const [posture] = postures;
  const isGrounded = frames.every(
    ({ sole, pelvis, floor }) => Math.min(sole, pelvis[1]) - floor < (posture === "lying" ? 0.5 : 0.25),
  );
  return postures.size === 1 && (isGrounded || posture === "sitting") ? posture : undefined;
}

/** All that is sure of motion that is no known action: where the body goes, and which parts move. */
function unnamedActions({ armLength, build }: Take, frames: readonly Frame[], range: Frames): Action[] {
  const arms = SIDES.filter(
    (side) =>
      spanOf(frames.map(({ arms, chest }) => inHeading(offsetOf(arms[side].end, chest), headingOf(arms)))) >
      MIN_REACH * armLength,
  );
  const legs = SIDES.filter((side) =>
    [
      frames.map(({ legs }) => legs[side].end),
      frames.map(({ legs, pelvis }) => inHeading(offsetOf(legs[side].end, pelvis), headingOf(legs))),
    ].every((path) => spanOf(path) > MIN_REACH),
  );
  const limbs = [
    { limb: "arm", count: arms.length },
    { limb: "humanLeg", count: legs.length },
    { limb: "torso", count: rangeOf(frames.map(({ tilt }) => tilt)) > 20 ? 1 : 0 },
  ].filter(({ count }) => count > 0);
  // The head goes along with most of what the body does, so it is named only when nothing else is.
  if (limbs.length === 0 && headTurn(frames) > MIN_HEAD_TURN) limbs.push({ limb: "head", count: 1 });
  const [start, end] = [frames[0]?.pelvis ?? ORIGIN, frames.at(-1)?.pelvis ?? ORIGIN];
  const length = levelDistance(start, end);
  const isLevel = length > 1 && Math.abs(start[1] - end[1]) < 0.2 * length;
  if (isLevel) return [{ kind: "slide", length, ...range }];
  const isFar = spanOf(frames.map(({ pelvis }) => pelvis)) > build;
  return [{ kind: isFar ? "move" : limbs.length > 0 ? "moveLimbs" : "shift", limbs, ...range }];
}

/** What a figure does in frames that have no action. After a change of posture, the posture goes without saying. */
export function interludeActions(take: Take, { first, last }: Frames, isPostureKnown: boolean): Action[] {
  const { rate, build } = take;
  const frames = within(take.frames, first, last);
  const isQuiet = (from: number, to: number, share = 1) =>
    widestSpan(within(frames, from, to), build) < share * STILL * build;
  // A frame is still if it is in any second that is, so that motion is not told before it starts.
  const size = Math.min(Math.round(rate), frames.length - 1);
  const flags = frames.map(() => false);
  for (let i = 0; i + size < frames.length; i++) if (isQuiet(i, i + size)) flags.fill(true, i, i + size + 1);
  const isBrief = (run: Frames) =>
    run.last - run.first < MIN_INTERLUDE * rate && run.last - run.first < frames.length - 1;
  for (const run of runsOf(flags))
    if (run.value && isBrief(run) && (run.first > 0 || first > 0) && run.last < frames.length - 1)
      flags.fill(false, run.first, run.last + 1);

  const posture = keptPosture(take, frames);
  const setting: Action[] =
    posture && posture !== "standing" && !isPostureKnown ? [{ kind: AT_REST[posture], first, last }] : [];
  const runs = runsOf(flags).flatMap((run): Action[] => {
    const during = within(frames, run.first, run.last);
    const range = { first: first + run.first, last: first + run.last };
    if (!run.value) {
      const start = extended(
        run.first,
        -1,
        Math.min(run.first, rate / 2),
        (next, current) => !isQuiet(next, current, 1 / rate),
      );
      const isTail =
        isBrief(run) &&
        (first > 0 || last < take.frames.length - 1) &&
        (run.first === 0 || run.last === frames.length - 1);
      if (isTail) return [];
      const actions = unnamedActions(take, within(frames, start, run.last), {
        ...range,
        first: first + start,
      });
      return actions.filter(({ kind }) => kind !== "shift" || !isBrief(run));
    }
    if (isBrief(run) || setting.length > 0) return [];
    const kept = keptPosture(take, during);
    if (widestSpan(during, build) > 3 * STILL * build || !kept) return unnamedActions(take, during, range);
    return kept === "standing" || !isPostureKnown ? [{ kind: AT_REST[kept], ...range }] : [];
  });
  return [...setting, ...runs];
}
