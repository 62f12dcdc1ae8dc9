import { asNumbers, type Value } from "../sdf/value.ts";
import { roundToHalf, type Scalar, type ValueType } from "../sdf/value-types.ts";

const exact = (n: number) => n;

/** Only real numbers lie between samples. */
const ROUNDING: Partial<Record<Scalar, (n: number) => number>> = {
  half: roundToHalf,
  float: Math.fround,
  double: exact,
  timecode: exact,
};

export function isInterpolable(type: ValueType): boolean {
  return type.scalar in ROUNDING;
}

/** Holds `from` where the values can't be blended, as when arrays differ in length. */
export function interpolate(from: Value, to: Value, fraction: number, type: ValueType): Value {
  const round = ROUNDING[type.scalar];
  if (!round) return from;
  if (typeof from === "number") return typeof to === "number" ? round(lerp(from, to, fraction)) : from;
  const [a, b] = [asNumbers(from), asNumbers(to)];
  if (!a || a.length !== b?.length) return from;
  const blend = a.slice();
  if (type.isQuaternion) {
    for (let at = 0; at < a.length; at += 4) {
      const [weightA, weightB] = slerpWeights(a, b, at, fraction);
      for (let i = at; i < at + 4; i++) blend[i] = round(weightA * (a[i] ?? 0) + weightB * (b[i] ?? 0));
    }
  } else {
    for (let i = 0; i < a.length; i++) blend[i] = round(lerp(a[i] ?? 0, b[i] ?? 0, fraction));
  }
  return blend;
}

function lerp(a: number, b: number, fraction: number): number {
  return (1 - fraction) * a + fraction * b;
}

/** Turns the short way round, and in a straight line where the angle is too small to divide by. */
function slerpWeights(
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  at: number,
  fraction: number,
): [number, number] {
  let dot = 0;
  for (let i = at; i < at + 4; i++) dot += (a[i] ?? 0) * (b[i] ?? 0);
  const sign = dot < 0 ? -1 : 1;
  if (1 - Math.abs(dot) <= 1e-5) return [1 - fraction, sign * fraction];
  const angle = Math.acos(Math.abs(dot));
  return [
    Math.sin((1 - fraction) * angle) / Math.sin(angle),
    (sign * Math.sin(fraction * angle)) / Math.sin(angle),
  ];
}
