import { asNumbers, type Value } from "../sdf/value.ts";
import { roundToHalf, type Scalar, type ValueType } from "../sdf/value-types.ts";

type Rounding = (n: number) => number;
type Weights = readonly [number, number];

const exact = (n: number) => n;

/** Only real numbers lie between samples. */
const ROUNDING: Partial<Record<Scalar, Rounding>> = {
  half: roundToHalf,
  float: Math.fround,
  double: exact,
  timecode: exact,
  duration: exact,
};

export function isInterpolable(type: ValueType): boolean {
  return type.scalar in ROUNDING;
}

/** Holds `from` where the values can't be blended, as when arrays differ in length. */
export function interpolate(from: Value, to: Value, fraction: number, type: ValueType): Value {
  const round = ROUNDING[type.scalar];
  if (!round) return from;
  if (typeof from === "number")
    return typeof to === "number" ? round((1 - fraction) * from + fraction * to) : from;
  const [a, b] = [asNumbers(from), asNumbers(to)];
  if (!a || a.length !== b?.length) return from;
  const blend = a.slice();
  // OpenUSD scales each tuple in its own precision before it adds them, but a lone number in double precision.
  const scale = type.size === 1 ? exact : round;
  const weigh = type.isQuaternion ? round : type.scalar === "half" && type.size > 1 ? Math.fround : exact;
  const mix = (start: number, end: number, [weightA, weightB]: Weights) => {
    const [wa, wb] = [weigh(weightA), weigh(weightB)];
    for (let i = start; i < end; i++) blend[i] = round(scale(wa * (a[i] ?? 0)) + scale(wb * (b[i] ?? 0)));
  };
  if (!type.isQuaternion) mix(0, a.length, [1 - fraction, fraction]);
  else
    for (let at = 0; at < a.length; at += 4)
      mix(at, at + 4, slerpWeights(dot(a, b, at, round), fraction, round));
  return blend;
}

/** Summed as OpenUSD sums it, since a last bit here is many bits of a small angle. */
function dot(a: ArrayLike<number>, b: ArrayLike<number>, at: number, round: Rounding): number {
  const step = round === exact ? exact : Math.fround;
  const product = (i: number) => step((a[at + i] ?? 0) * (b[at + i] ?? 0));
  return step(round(step(step(product(1) + product(2)) + product(3))) + product(0));
}

/** Turns the short way round, and in a straight line where the angle is too small to divide by. */
function slerpWeights(cosine: number, fraction: number, round: Rounding): Weights {
  const sign = cosine < 0 ? -1 : 1;
  if (1 - Math.abs(cosine) <= 1e-5) return [1 - fraction, sign * fraction];
  const angle = round(Math.acos(Math.abs(cosine)));
  const sine = round(Math.sin(angle));
  return [Math.sin((1 - fraction) * angle) / sine, (sign * Math.sin(fraction * angle)) / sine];
}
