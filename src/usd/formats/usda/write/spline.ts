import type { Extrapolation, Knot, Spline, Tangent } from "../../../sdf/spline.ts";
import { block, numberLiteral } from "./literals.ts";
import { dictionaryEntries } from "./values.ts";

const numbers = (...values: number[]) => values.map(numberLiteral).join(", ");

export function writeSpline({ curve, pre, post, loop, knots }: Spline): string {
  const items = [curve, `pre: ${writeExtrapolation(pre)}`, `post: ${writeExtrapolation(post)}`];
  if (loop)
    items.push(
      `loop: (${numbers(loop.start, loop.end, loop.loopsBefore, loop.loopsAfter, loop.valueOffset)})`,
    );
  const lines = [...items, ...knots.map((knot) => writeKnot(knot, curve))].map((item) => `${item},`);
  return block("{", lines, "}");
}

function writeExtrapolation({ mode, slope = 0, loopBoundary }: Extrapolation): string {
  if (mode === "sloped") return `sloped(${numbers(slope)})`;
  if (mode === "none" || mode === "held" || mode === "linear") return mode;
  return loopBoundary === undefined ? `loop ${mode}` : `loop ${mode}(${numbers(loopBoundary)})`;
}

function writeKnot(knot: Knot, curve: Spline["curve"]): string {
  const tangent = ({ width, slope, algorithm }: Tangent) =>
    `(${curve === "hermite" ? numbers(slope) : numbers(width, slope)}${algorithm ? `, ${algorithm}` : ""})`;
  const before = knot.preValue === undefined ? "" : `${numbers(knot.preValue)} & `;
  const parts = [
    `${numbers(knot.time)}: ${before}${numbers(knot.value)}`,
    `pre ${tangent(knot.preTangent)}`,
    `post ${knot.interpolation} ${tangent(knot.postTangent)}`,
  ];
  if (knot.customData) parts.push(`{ ${dictionaryEntries(knot.customData).join("; ")} }`);
  return parts.join("; ");
}
