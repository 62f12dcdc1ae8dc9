import type { Extrapolation, InnerLoop, Knot, Spline, Tangent } from "../../sdf/spline.ts";
import { chordSlope } from "../../sdf/spline.ts";
import { roundingOf, type Scalar } from "../../sdf/value-types.ts";
import { COSTS } from "../decoding/memory-budget.ts";
import type { Scanner } from "./scanner.ts";
import { readDictionary } from "./values.ts";

/** Works out each `autoEase` tangent from its knot's neighbours, whatever numbers were written for it. */
function withEasedTangents(knots: readonly Knot[], round: (slope: number) => number): Knot[] {
  return knots.map((knot, index) => {
    const [previous, next] = [knots[index - 1], knots[index + 1]];
    const slope = previous && next ? round(easedSlope(previous, knot, next)) : 0;
    const ease = (tangent: Tangent, neighbour: Knot | undefined): Tangent =>
      tangent.algorithm === "autoEase" && neighbour
        ? { ...tangent, slope, width: Math.abs(neighbour.time - knot.time) / 3 }
        : tangent;
    return {
      ...knot,
      preTangent: ease(knot.preTangent, previous),
      postTangent: ease(knot.postTangent, next),
    };
  });
}

/** Flat at a jump, a gap, a peak or a trough. Elsewhere it blends the two chords, and never overshoots. */
function easedSlope(previous: Knot, knot: Knot, next: Knot): number {
  if (knot.preValue !== undefined || previous.interpolation === "none" || knot.interpolation === "none")
    return 0;
  const [before, after] = [chordSlope(previous, knot), chordSlope(knot, next)];
  if (before * after <= 0) return 0;
  const offCentre = (knot.time - previous.time) / (next.time - previous.time) - 0.5;
  const weight = 0.5 + offCentre / 2 + 2 * offCentre ** 3;
  const blend = (1 - weight) * before + weight * after;
  return Math.sign(blend) * Math.min(Math.abs(blend), 3 * Math.abs(before), 3 * Math.abs(after));
}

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
      scanner.budget.check("samples", knots.size);
      scanner.budget.spend(COSTS.spec);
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
