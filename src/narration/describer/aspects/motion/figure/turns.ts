import type { Action } from "./action.ts";
import { runsOf, within } from "./series.ts";
import { type Frame, headingOf, type Take } from "./take.ts";

const MIN_DEGREES = 65;
/** In degrees a second: the least that is turning, and the least that is spinning. */
const [TURNING, SPINNING] = [15, 200];
/** A turn that is mostly undone within this many seconds is a twist of the body, as in a punch. */
const TWIST_SECONDS = 1.5;

/** In degrees, without wrapping round. */
function headingsOf(frames: readonly Frame[], limbs: "legs" | "arms"): number[] {
  let total = 0;
  return frames.map((frame, i) => {
    const change = headingOf(frame[limbs]) - headingOf((frames[i - 1] ?? frame)[limbs]);
    total += (Math.atan2(Math.sin(change), Math.cos(change)) * 180) / Math.PI;
    return total;
  });
}

/** Turns of the hips and shoulders together, while upright. */
export function turnActions({ frames, rate }: Take): Action[] {
  const [hips, shoulders] = [headingsOf(frames, "legs"), headingsOf(frames, "arms")];
  // The two swing against each other in a walk, so their mean is steadier than either.
  const at = (i: number) => {
    const frame = Math.max(0, Math.min(frames.length - 1, Math.round(i)));
    return ((hips[frame] ?? 0) + (shoulders[frame] ?? 0)) / 2;
  };
  const ways = frames.map((_, i) => {
    const speed = (at(i + 0.15 * rate) - at(i - 0.15 * rate)) / 0.3;
    return Math.abs(speed) > TURNING ? Math.sign(speed) : 0;
  });
  return runsOf(ways).flatMap(({ first, last, value: sign }): Action[] => {
    const turned = (headings: readonly number[]) => sign * ((headings[last] ?? 0) - (headings[first] ?? 0));
    const degrees = sign * (at(last) - at(first));
    if (Math.min(turned(hips), turned(shoulders)) < MIN_DEGREES) return [];
    if (within(frames, first, last).some(({ tilt }) => tilt > 60)) return [];
    const lasting = sign * (at(last + TWIST_SECONDS * rate) - at(first - TWIST_SECONDS * rate));
    if (degrees > 330 && (degrees * rate) / (last - first) > SPINNING)
      return [{ kind: "spin", amount: 0, first, last }];
    if (lasting < Math.max(MIN_DEGREES, degrees / 2)) return [];
    const way = Math.abs(degrees - 180) < 30 ? "round" : sign > 0 ? "left" : "right";
    return [{ kind: "turnToFace", way, first, last }];
  });
}
