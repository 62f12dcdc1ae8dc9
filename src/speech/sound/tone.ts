import type { Point } from "./sound-output.ts";

/** Where something is from the view. `right`, `up` and `forward` make a unit vector. */
export interface Bearing {
  readonly right: number;
  readonly up: number;
  readonly forward: number;
  /** Its distance, in radii of the scene. */
  readonly share: number;
}

export interface Tone {
  /** One unit from a listener who faces -Z, with Y up. */
  readonly position: Point;
  readonly hertz: number;
  readonly gain: number;
}

const LEVEL_HERTZ = 523;
/** A view spans few degrees, too few for the ear. So angles near its middle are widened this many times. */
const WIDENING = 3;
const LOUDEST = 0.3;
const SOFTEST = 0.04;
/** The distance, in radii of the scene, at which a tone is half as loud. */
const HALVING_SHARE = 2;

/** From the sine of an angle to a share of a right angle. It keeps order and sides. */
const widened = (sine: number) => Math.tanh(WIDENING * sine) / Math.tanh(WIDENING);

/** Direction is heard as pan, height as pitch (an octave each way), and distance as loudness. */
export function toneFor({ right, up, forward, share }: Bearing): Tone {
  const angle = (widened(right) * Math.PI) / 2;
  return {
    position: [Math.sin(angle), 0, forward < 0 ? Math.cos(angle) : -Math.cos(angle)],
    hertz: LEVEL_HERTZ * 2 ** widened(up),
    gain: Math.max(LOUDEST / (1 + share / HALVING_SHARE), SOFTEST),
  };
}
