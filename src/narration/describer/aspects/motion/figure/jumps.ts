import { chainsOf } from "../../../../../scene/index.ts";
import type { Action } from "./action.ts";
import { type Frames, highest, lowest, runsWhere, within } from "./series.ts";
import { headingOf, inHeading, offsetOf, type Take } from "./take.ts";

/** Both feet are off the ground by the first of these, in legs, and at some time by the second. */
const [OFF_GROUND, MIN_HEIGHT] = [0.03, 0.12];
/** A lower or briefer hop, as in a lunge, counts only in a series of `MIN_HOPS`, as in skipping. */
const [MIN_FLIGHT_SECONDS, MIN_HOPS] = [0.28, 4];
/** In legs a second. A hop of 10 centimetres starts at about 1.5. */
const MIN_SPEED = 1;
/** The legs straighten by this much to take off, and bend by it to land. */
const MIN_PUSH = 0.06;
const MAX_FLIGHT_SECONDS = 2.5;
const MAX_PAUSE_SECONDS = 0.8;

/** The level that the feet keep for longer than any flight. So stairs and platforms are ground too. */
function groundOf(soles: readonly number[], window: number): number[] {
  const size = Math.min(Math.round(window), soles.length);
  const lows = soles.slice(size - 1).map((_, i) => lowest(soles.slice(i, i + size)));
  return soles.map((_, i) => highest(within(lows, i - size + 1, i)));
}

/** Jumps, and a landing whose take-off was before the take. Other actions may explain why both feet are lifted. */
export function jumpActions(
  { frames, rate, build }: Take,
  isExplained: (flight: Frames) => boolean,
): Action[] {
  const soles = frames.map(({ sole }) => sole);
  const ground = groundOf(soles, MAX_FLIGHT_SECONDS * rate);
  const lifts = soles.map((sole, i) => sole - (ground[i] ?? sole));
  const heights = frames.map(({ pelvis }) => pelvis[1]);
  const extensions = frames.map(({ pelvis, sole }) => pelvis[1] - sole);

  /** Whether the legs push the body up at a frame: with time reversed, whether they catch it. */
  function pushes(at: number, step: 1 | -1): boolean {
    const around = (values: readonly number[], from: number, to: number) =>
      within(
        values,
        at + Math.min(from * step, to * step) * rate,
        at + Math.max(from * step, to * step) * rate,
      );
    const near = around(heights, -0.15, 0.15);
    const speed = highest(near.slice(1).map((height, i) => step * (height - (near[i] ?? height)) * rate));
    return (
      speed > MIN_SPEED &&
      highest(around(extensions, 0, 0.2)) - lowest(around(extensions, -0.4, 0)) > MIN_PUSH
    );
  }

  // A foot may brush the ground in a long, floating jump. It has landed only if the body sinks too.
  const flights = chainsOf(
    runsWhere(lifts.map((lift) => lift > OFF_GROUND)),
    (a, b) =>
      b.first - a.last < 0.3 * rate &&
      lowest(within(heights, a.last, b.first)) > (heights[a.first] ?? 0) + 0.1,
  ).map((parts) => ({ first: parts[0]?.first ?? 0, last: parts.at(-1)?.last ?? 0 }));
  const actions = flights.flatMap(({ first, last }): (Action & { isHop: boolean })[] => {
    const isHop = highest(within(lifts, first, last)) < MIN_HEIGHT * build;
    const flight = { first: Math.max(0, first - 1), last: Math.min(frames.length - 1, last + 1) };
    const isUpright = (frames[flight.first]?.tilt ?? 0) < 55;
    // Flights that follow closely with the legs apart are strides, whether or not they made a run.
    const isClose = (other: Frames) =>
      other.first !== first && Math.max(other.first - last, first - other.last) < 0.3 * rate;
    const isStride =
      flights.some(isClose) &&
      within(frames, first, last).some(
        ({ legs: [a, b] }) => Math.abs(inHeading(offsetOf(a.end, b.end), headingOf([a, b]))[2]) > 0.7,
      );
    if (!isUpright || isStride || isExplained(flight)) return [];
    const isBrief = last < frames.length - 1 && flight.last - flight.first < MIN_FLIGHT_SECONDS * rate;
    if (first > 0)
      return pushes(flight.first, 1) ? [{ kind: "jump", isHop: isHop || isBrief, ...flight }] : [];
    return last < frames.length - 1 && pushes(flight.last, -1) ? [{ kind: "land", isHop, ...flight }] : [];
  });
  return chainsOf(
    actions,
    (a, b) => a.kind === b.kind && b.first - a.last < MAX_PAUSE_SECONDS * rate,
  ).flatMap((series) => {
    const told = series.length < MIN_HOPS ? series.filter(({ isHop }) => !isHop) : series;
    const [first, last] = [told[0], told.at(-1)];
    return first && last
      ? { kind: first.kind, first: first.first, last: last.last, amount: told.length }
      : [];
  });
}
