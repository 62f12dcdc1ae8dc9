import {
  type Extrapolation,
  type Knot,
  type Spline,
  type Tangent,
  withoutRegression,
} from "../../sdf/spline.ts";
import type { Dictionary } from "../../sdf/value.ts";
import type { Cursor } from "./cursor.ts";
import { halfToNumber } from "./numbers.ts";

const MODES = ["none", "held", "linear", "sloped", "repeat", "reset", "oscillate"] as const;
const INTERPOLATIONS = ["none", "held", "linear", "curve"] as const;
const ALGORITHMS = [undefined, "custom", "autoEase"];
const FLOAT = 2;
const HALF = 3;
const SINCE_ALGORITHMS = 2;
const SINCE_LOOP_BOUNDARIES = 3;

/** A spline has a versioned encoding of its own, with its knots' custom data after it. */
export function readSpline(file: Cursor, readDictionary: () => Dictionary): Spline {
  const size = file.int64();
  const data = file.over(file.bytes(size));
  const customData = new Map(file.list(() => [file.float64(), readDictionary()]));
  if (size === 0) return { curve: "bezier", pre: { mode: "held" }, post: { mode: "held" }, knots: [] };

  const [header, modes] = [data.uint8(), data.uint8()];
  const version = header & 0x0f;
  const isHermite = (header & 0x80) !== 0;
  const precision = (header >> 4) & (version < SINCE_LOOP_BOUNDARIES ? 3 : 7);
  const boundaries = version < SINCE_LOOP_BOUNDARIES ? 0 : data.uint8();
  const number = () => {
    if (precision === HALF) return halfToNumber(data.uint16());
    return precision === FLOAT ? data.float32() : data.float64();
  };

  const [preBoundary, postBoundary] = [1, 2].map((bit) => (boundaries & bit ? data.float64() : undefined));
  const readEnd = (code: number, loopBoundary: number | undefined): Extrapolation => {
    const mode = data.item(MODES, code & 7, "kind of spline");
    if (mode === "sloped") return { mode, slope: data.float64() };
    return loopBoundary === undefined ? { mode } : { mode, loopBoundary };
  };
  const [pre, post] = [readEnd(modes, preBoundary), readEnd(modes >> 3, postBoundary)];
  const loop = (modes & 0x40) !== 0 && {
    start: data.float64(),
    end: data.float64(),
    loopsBefore: data.uint32(),
    loopsAfter: data.uint32(),
    valueOffset: data.float64(),
  };

  const readKnot = (): Knot => {
    const [flags, time, value] = [data.uint8(), data.float64(), number()];
    const preValue = flags & 1 ? { preValue: number() } : {};
    const [preWidth, postWidth] = isHermite ? [0, 0] : [data.float64(), data.float64()];
    const [preSlope, postSlope] = [number(), number()];
    const algorithms = version < SINCE_ALGORITHMS ? 0 : data.uint8();
    const custom = customData.get(time);
    return {
      time,
      value,
      ...preValue,
      preTangent: tangent(preWidth, preSlope, algorithms & 0x0f),
      postTangent: tangent(postWidth, postSlope, algorithms >> 4),
      interpolation: data.item(INTERPOLATIONS, (flags >> 1) & 3, "kind of spline"),
      ...(custom && { customData: custom }),
    };
  };
  const knots = data.at < size ? data.list(readKnot, data.uint32()) : [];
  if (!isHermite) shortenRegressiveTangents(knots);
  return { curve: isHermite ? "hermite" : "bezier", pre, post, ...(loop && { loop }), knots };
}

/** OpenUSD does this as it reads a crate, though not text, so an inner loop's echoes can differ between them. */
function shortenRegressiveTangents(knots: Knot[]): void {
  knots.forEach((start, index) => {
    const end = knots[index + 1];
    if (!end || start.interpolation !== "curve") return;
    const span = end.time - start.time;
    const stored = [start.postTangent.width / span, end.preTangent.width / span] as const;
    const [out, into] = withoutRegression(...stored);
    if (out === stored[0] && into === stored[1]) return;
    knots[index] = { ...start, postTangent: { ...start.postTangent, width: out * span } };
    knots[index + 1] = { ...end, preTangent: { ...end.preTangent, width: into * span } };
  });
}

function tangent(width: number, slope: number, code: number): Tangent {
  const algorithm = ALGORITHMS[code];
  return algorithm ? { width, slope, algorithm } : { width, slope };
}
