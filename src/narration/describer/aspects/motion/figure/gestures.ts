import { vec3 } from "gl-matrix";
import { chainsOf } from "../../../../../scene/index.ts";
import type { Action } from "./action.ts";
import { extended, highest, overlap, runsWhere, swingsOf, within } from "./series.ts";
import { headingOf, inHeading, offsetOf, SIDES, type Side, type Take, tiltOf } from "./take.ts";

/** The wrist's height over the shoulder, in arms: raised above the first, from below the second. */
const [RAISED, LOWERED] = [0.33, 0.05];
/** A wave is at least this many swings of the forearm, each of this many arms and at most this many seconds. */
const WAVE = { swings: 4, width: 0.12, seconds: 0.6 };
/** A kick lifts the foot this many legs, in no more than this many seconds, and is over as quickly. */
const KICK = { height: 0.45, seconds: 0.55 };

const wristHeights = ({ frames, armLength }: Take, side: Side) =>
  frames.map(({ arms }) => (arms[side].end[1] - arms[side].root[1]) / armLength);

function raises(take: Take, side: Side): Action[] {
  const heights = wristHeights(take, side);
  return runsWhere(heights.map((height) => height > LOWERED)).flatMap(({ first, last }): Action[] => {
    const top = within(heights, first, last).findIndex((height) => height > RAISED);
    if (first === 0 || top < 0 || (take.frames[first + top]?.tilt ?? 0) > 45) return [];
    const rises = (later: number, earlier: number) =>
      ((heights[later] ?? NaN) - (heights[earlier] ?? NaN)) * take.rate > 0.3;
    const start = extended(first, -1, take.rate, (next, current) => rises(current, next));
    return [{ kind: "raiseArm", amount: 1, first: start, last: extended(first + top, 1, take.rate, rises) }];
  });
}

/** The forearm is up, and goes from side to side. */
function waves(take: Take, side: Side): Action[] {
  const { frames, rate, armLength } = take;
  const heights = wristHeights(take, side);
  const isUp = frames.map(
    ({ arms, tilt }, i) =>
      tilt < 45 && (heights[i] ?? 0) > -0.1 && tiltOf(arms[side].middle, arms[side].end) < 70,
  );
  return runsWhere(isUp).flatMap(({ first, last }) => {
    const across = within(frames, first, last).map(
      ({ arms }) => inHeading(offsetOf(arms[side].tip, arms[side].root), headingOf(arms))[0] / armLength,
    );
    return chainsOf(swingsOf(across, WAVE.width), (a, b) => b.last - a.last < WAVE.seconds * rate)
      .filter(({ length }) => length >= WAVE.swings)
      .map(
        (swings): Action => ({
          kind: "wave",
          amount: 1,
          first: first + (swings[0]?.first ?? 0),
          last: first + (swings.at(-1)?.last ?? 0),
        }),
      );
  });
}

/** One foot goes up and out with the leg straight, while the other stays down. */
function kicks({ frames, rate }: Take, side: Side): Action[] {
  const lifts = frames.map(({ legs }) => legs[side].end[1] - legs[side ? 0 : 1].end[1]);
  return runsWhere(lifts.map((lift) => lift > 0.1)).flatMap(({ first, last }): Action[] => {
    const during = within(frames, first, last);
    const out = during.findIndex(({ legs, tilt }, i) => {
      const { root, end } = legs[side];
      return (
        tilt < 50 &&
        (lifts[first + i] ?? 0) > KICK.height &&
        vec3.distance(root, end) > 0.78 &&
        tiltOf(end, root) > 60
      );
    });
    const isWhole = first > 0 && last < frames.length - 1 && last - first < 2 * KICK.seconds * rate;
    const stays = highest(during.map(({ sole }) => Math.abs(sole - (during[0]?.sole ?? 0)))) < 0.15;
    return out >= 0 && out < KICK.seconds * rate && isWhole && stays
      ? [{ kind: "kick", first: first - 1, last: last + 1 }]
      : [];
  });
}

/** What both arms do at once is one action. */
function paired(actions: readonly Action[]): Action[] {
  return chainsOf(
    actions.toSorted((a, b) => a.first - b.first),
    overlap,
  ).flatMap(([one, ...others]) =>
    one
      ? { ...one, amount: others.length > 0 ? 2 : 1, last: highest([one, ...others].map(({ last }) => last)) }
      : [],
  );
}

export function armActions(take: Take): Action[] {
  const waving = paired(SIDES.flatMap((side) => waves(take, side)));
  const raising = paired(SIDES.flatMap((side) => raises(take, side)));
  // A wave starts with the raising of the arm.
  const leadsTo = (raise: Action, wave: Action) =>
    raise.first <= wave.last &&
    wave.first - raise.last < take.rate / 2 &&
    raise.last >= wave.first - take.rate;
  return [
    ...waving.map((wave) => ({
      ...wave,
      first: Math.min(wave.first, raising.find((raise) => leadsTo(raise, wave))?.first ?? Infinity),
    })),
    ...raising.filter((raise) => !waving.some((wave) => leadsTo(raise, wave))),
  ];
}

export const kickActions = (take: Take): Action[] => SIDES.flatMap((side) => kicks(take, side));
