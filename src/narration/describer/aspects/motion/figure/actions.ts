import type { FigureTrack } from "../../../../../scene/index.ts";
import type { Action } from "./action.ts";
import { gaitActions } from "./gait.ts";
import { armActions, kickActions } from "./gestures.ts";
import { interludeActions, MIN_INTERLUDE } from "./interludes.ts";
import { jumpActions } from "./jumps.ts";
import { heldPostures, postureChanges } from "./postures.ts";
import { type Frames, overlap, runsWhere } from "./series.ts";
import { takeOf } from "./take.ts";
import { turnActions } from "./turns.ts";

/** What a biped does, in order. Each rule has margins, and what passes none is told only as which parts move. */
export function actionsOf(track: FigureTrack, rate: number): Action[] {
  const take = takeOf(track, rate);
  const clearOf = (others: readonly Frames[]) => (frames: Frames) =>
    !others.some((other) => overlap(frames, other));
  const held = heldPostures(take);
  const changes = postureChanges(take, held);
  const gaits = gaitActions(take);
  // A run leaves the ground at each step, and so may someone who falls or climbs onto a chair.
  const lifting = [
    ...gaits,
    ...changes.filter(({ kind }) => kind !== "standUp" && kind !== "crouch"),
    ...held.filter(({ posture }) => posture === "sitting" || posture === "lying"),
  ];
  const jumps = jumpActions(take, (flight) => !clearOf(lifting)(flight));
  const whole = [...changes, ...gaits, ...jumps];
  // Arms swing up just before a jump.
  const windUps = jumps.map(({ first, last }) => ({ first: first - rate / 3, last }));
  const actions = [
    ...whole,
    ...turnActions(take).filter(clearOf(changes)),
    ...kickActions(take).filter(clearOf(whole)),
    ...armActions(take).filter(clearOf([...changes, ...windUps])),
  ];
  const isFree = take.frames.map(() => true);
  for (const { first, last } of actions) isFree.fill(false, first, last + 1);
  const interludes = runsWhere(isFree)
    .filter(({ first, last }) => actions.length === 0 || last - first >= MIN_INTERLUDE * rate)
    .flatMap((frames) =>
      interludeActions(
        take,
        frames,
        changes.some(({ first }) => first < frames.first),
      ),
    );
  return [...actions, ...interludes].sort((a, b) => a.first - b.first);
}
