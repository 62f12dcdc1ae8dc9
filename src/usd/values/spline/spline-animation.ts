import { applyOffset, invertOffset, type TimeCode } from "../../sdf/layer-offset.ts";
import type { Spline } from "../../sdf/spline.ts";
import { roundingOf, valueType } from "../../sdf/value-types.ts";
import type { Animation } from "../animation.ts";
import { localize, offsetToStage, type Provenance } from "../localize.ts";
import { Curve } from "./curve.ts";

/** An inner loop can echo its knots without limit. Beyond this many, only the last is listed. */
const MAX_KEY_TIMES = 10_000;

/** Even a spline with no knots hides weaker opinions. Knots, never the stage, decide how it is interpolated. */
export function splineAnimation(spline: Spline, typeName: string, from: Provenance): Animation {
  const round = roundingOf(valueType(typeName)?.scalar);
  const curve = new Curve(spline);
  const toStage = offsetToStage(from);
  const toLayer = invertOffset(toStage);
  let keyTimes: TimeCode[] | undefined;
  return {
    times: [],
    mightVary: true,
    get keyTimes() {
      keyTimes ??= knotTimes(curve, Math.max(spline.knots.length, MAX_KEY_TIMES))
        .map((time) => applyOffset(toStage, time))
        .sort((a, b) => a - b);
      return keyTimes;
    },
    valueAt(time) {
      const value = curve.valueAt({ time: applyOffset(toLayer, time), side: "after" });
      return value === undefined ? undefined : localize(round(value), typeName, from);
    },
  };
}

function knotTimes({ knots }: Curve, most: number): TimeCode[] {
  const length = Math.min(knots.length, most);
  return Array.from({ length }, (_, i) => knots.knotAt(i === length - 1 ? knots.length - 1 : i)?.time ?? 0);
}
