import type { Prim, TimeCode } from "../../../usd/index.ts";
import { countProblem, findBuiltInPrimvar, type Primvar } from "./primvars.ts";

/** The width where none is authored, as a share of the longest side of the points' box. */
const FALLBACK_WIDTH = 1 / 200;

function spanOf(points: ArrayLike<number>): number {
  let span = 0;
  for (let axis = 0; axis < 3; axis++) {
    let [low, high] = [Infinity, -Infinity];
    for (let at = axis; at < points.length; at += 3) {
      low = Math.min(low, points[at] ?? 0);
      high = Math.max(high, points[at] ?? 0);
    }
    span = Math.max(span, high - low);
  }
  return span;
}

/** Without any, Hydra draws dots and lines a few pixels wide; we take a width that looks the same when framed. */
export function readWidths(prim: Prim, time: TimeCode, points: ArrayLike<number>, leastShare = 0): Primvar {
  const widths = findBuiltInPrimvar(prim, "widths", time);
  if (!widths)
    return {
      interpolation: "constant",
      size: 1,
      values: [spanOf(points) * Math.max(FALLBACK_WIDTH, leastShare) || 1],
    };
  // A lone width is often left with the fallback interpolation, vertex.
  return widths.values.length === 1 ? { ...widths, interpolation: "constant", indices: undefined } : widths;
}

export function widthsProblem(widths: Primvar, needs: ReadonlyMap<string, number>): string | undefined {
  const problem = countProblem(widths, needs);
  if (problem) return `its widths don't fit: ${problem}`;
  for (let i = 0; i < widths.values.length; i++) {
    if (!Number.isFinite(Math.fround(widths.values[i] ?? 0))) return `width ${i} is not a finite number`;
  }
  return undefined;
}
