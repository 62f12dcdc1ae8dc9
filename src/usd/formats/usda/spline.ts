import type { Extrapolation, InnerLoop, Knot, Spline, Tangent } from "../../sdf/spline.ts";
import { roundingOf, type Scalar } from "../../sdf/value-types.ts";
import { COSTS } from "../decoding/memory-budget.ts";
import { withEasedTangents } from "./auto-ease.ts";
import type { Scanner } from "./scanner.ts";
import { readDictionary } from "./values.ts";

type Round = (value: number) => number;
type Draft<T> = { -readonly [Key in keyof T]: T[Key] };

const FLAT: Tangent = { width: 0, slope: 0 };

export function readSpline(scanner: Scanner, scalar: Scalar): Spline {
  const knots = new Map<number, Knot>();
  const spline: Draft<Spline> = { curve: "bezier", pre: { mode: "held" }, post: { mode: "held" }, knots: [] };
  scanner.expect("{");
  scanner.commaSeparated("}", () => {
    if (scanner.match(/(?=[-+.\d])/y) !== undefined) {
      const knot = readKnot(scanner, roundingOf(scalar));
      knots.set(knot.time, knot);
      scanner.allowance.check("samples", knots.size);
      scanner.allowance.spend(COSTS.spec);
      return;
    }
    const item = scanner.choice(["bezier", "hermite", "pre", "post", "loop"]);
    if (item === "bezier" || item === "hermite") {
      spline.curve = item;
      return;
    }
    scanner.expect(":");
    if (item === "loop") spline.loop = readLoop(scanner);
    else spline[item] = readExtrapolation(scanner);
  });
  const sorted = [...knots.values()].sort((a, b) => a.time - b.time);
  return { ...spline, knots: withEasedTangents(sorted, roundingOf(scalar)) };
}

function readArguments(scanner: Scanner): { numbers: number[]; word: string | undefined } {
  const numbers: number[] = [];
  let word: string | undefined;
  scanner.expect("(");
  scanner.commaSeparated(")", () => {
    word = scanner.match(/(?!inf\b|nan\b)[A-Za-z]+/y);
    if (!word) numbers.push(scanner.number());
  });
  return { numbers, word };
}

function readLoop(scanner: Scanner): InnerLoop {
  const [start = 0, end = 0, loopsBefore = 0, loopsAfter = 0, valueOffset = 0] =
    readArguments(scanner).numbers;
  return { start, end, loopsBefore, loopsAfter, valueOffset };
}

function readExtrapolation(scanner: Scanner): Extrapolation {
  const kind = scanner.choice(["none", "held", "linear", "sloped", "loop"]);
  if (kind === "sloped") return { mode: kind, slope: readArguments(scanner).numbers[0] ?? 0 };
  if (kind !== "loop") return { mode: kind };
  const mode = scanner.choice(["repeat", "reset", "oscillate"]);
  return scanner.sees("(") ? { mode, loopBoundary: readArguments(scanner).numbers[0] ?? 0 } : { mode };
}

function readTangent(scanner: Scanner, round: Round): Tangent {
  const { numbers, word } = readArguments(scanner);
  const tangent = { width: numbers.at(-2) ?? 0, slope: round(numbers.at(-1) ?? 0) };
  return word ? { ...tangent, algorithm: word } : tangent;
}

function readKnot(scanner: Scanner, round: Round): Knot {
  const time = scanner.number();
  scanner.expect(":");
  const value = round(scanner.number());
  const knot: Draft<Knot> = { time, value, preTangent: FLAT, postTangent: FLAT, interpolation: "held" };
  if (scanner.accept("&")) {
    knot.preValue = value;
    knot.value = round(scanner.number());
  }
  while (scanner.accept(";")) {
    if (scanner.sees("{")) knot.customData = readDictionary(scanner);
    else if (scanner.choice(["pre", "post"]) === "pre") knot.preTangent = readTangent(scanner, round);
    else {
      knot.interpolation = scanner.choice(["none", "held", "linear", "curve"]);
      if (scanner.sees("(")) knot.postTangent = readTangent(scanner, round);
    }
  }
  return knot;
}
