import type { TimeCode } from "../../sdf/layer-offset.ts";
import { chordSlope, type Knot, type Spline, valueBefore, withoutRegression } from "../../sdf/spline.ts";

const HALVINGS = 52;

/** At the end's own time, this is the value as that time is approached. */
export function segmentValue(
  start: Knot,
  end: Knot,
  curve: Spline["curve"],
  time: TimeCode,
): number | undefined {
  if (start.interpolation === "none") return undefined;
  if (start.interpolation === "held" || time <= start.time) return start.value;
  if (time >= end.time) return valueBefore(end);
  if (start.interpolation === "linear") return start.value + chordSlope(start, end) * (time - start.time);

  const span = end.time - start.time;
  const share = (time - start.time) / span;
  const [out, into] =
    curve === "hermite"
      ? [1 / 3, 1 / 3]
      : withoutRegression(start.postTangent.width / span, end.preTangent.width / span);
  return bezier(
    start.value,
    start.value + start.postTangent.slope * out * span,
    valueBefore(end) - end.preTangent.slope * into * span,
    valueBefore(end),
    curve === "hermite" ? share : parameterAt(share, out, into),
  );
}

/** Where the curve has used `share` of its time. Halving stays exact beside a vertical tangent. */
function parameterAt(share: number, startWidth: number, endWidth: number): number {
  let u = 0.5;
  for (let halving = 0, step = 0.25; halving < HALVINGS; halving++, step /= 2) {
    u += step * Math.sign(share - bezier(0, startWidth, 1 - endWidth, 1, u));
  }
  return u;
}

function bezier(p0: number, p1: number, p2: number, p3: number, u: number): number {
  const v = 1 - u;
  return p0 + 3 * v * v * u * (p1 - p0) + 3 * v * u * u * (p2 - p0) + u * u * u * (p3 - p0);
}
