import { asNumbers, asString, type Prim, type TimeCode } from "../../../usd/index.ts";
import type { Polygons } from "../mesh-data/polygons.ts";
import { elementCounts, findBuiltInPrimvar } from "../mesh-data/primvars.ts";
import { readWidths, widthsProblem } from "../mesh-data/widths.ts";
import { basisCurve, type Curve, isPinned, nurbsCurve } from "./bases.ts";
import { type CurveSet, varyingCount } from "./samples.ts";
import { sweep } from "./sweep.ts";

type CurveMaker = (pointCount: number, index: number) => Curve | string;

function readCurves(prim: Prim, time: TimeCode, make: CurveMaker, kind: Omit<CurveSet, "curves">): Polygons {
  const points = asNumbers(prim.get("points", time)) ?? [];
  const counts = Array.from(asNumbers(prim.get("curveVertexCounts", time)) ?? []);
  const [total, vertex] = [counts.reduce((sum, count) => sum + count, 0), Math.floor(points.length / 3)];
  const made =
    total === vertex
      ? counts.map(make)
      : [`its curveVertexCounts add up to ${total}, but it has ${vertex} points`];
  const set = { ...kind, curves: made.filter((curve) => typeof curve !== "string") };
  const varying = varyingCount(set, set.isPinned);
  const needs = elementCounts({ uniform: counts.length, vertex, varying, faceVarying: varying });
  const widths = readWidths(prim, time, points);
  return {
    points,
    counts: [],
    indices: [],
    normals: findBuiltInPrimvar(prim, "normals", time),
    deferredMesh: {
      needs,
      problem: made.find((curve) => typeof curve === "string") ?? widthsProblem(widths, needs),
      build: (polygons, primvars) => sweep(set, polygons, widths, primvars),
    },
  };
}

const OPEN = { isPeriodic: false, isPinned: false, isStraight: false };

export function readBasisCurves(prim: Prim, time: TimeCode): Polygons {
  const basis = prim.get("type") === "linear" ? "linear" : (asString(prim.get("basis")) ?? "");
  const wrap = asString(prim.get("wrap")) ?? "";
  return readCurves(prim, time, (pointCount) => basisCurve(basis, wrap, pointCount), {
    isPeriodic: wrap === "periodic",
    isPinned: isPinned(basis, wrap),
    isStraight: basis === "linear",
  });
}

export function readNurbsCurves(prim: Prim, time: TimeCode): Polygons {
  const read = (name: string) => Array.from(asNumbers(prim.get(name, time)) ?? []);
  const [orders, knots, ranges, weights] = [
    read("order"),
    read("knots"),
    read("ranges"),
    read("pointWeights"),
  ];
  let [firstKnot, firstPoint] = [0, 0];
  const make: CurveMaker = (pointCount, index) => {
    const order = orders[index] ?? 0;
    const nurbs = {
      order,
      knots: knots.slice(firstKnot, firstKnot + pointCount + order),
      range: ranges.slice(index * 2, index * 2 + 2),
      weights: weights.slice(firstPoint, firstPoint + pointCount),
    };
    firstKnot += pointCount + order;
    firstPoint += pointCount;
    return nurbsCurve(nurbs, pointCount);
  };
  return readCurves(prim, time, make, OPEN);
}

/** Lines between the points, which the tangents bend. */
export function readHermiteCurves(prim: Prim, time: TimeCode): Polygons {
  const tangents = Float32Array.from(asNumbers(prim.get("tangents", time)) ?? []);
  const { length } = asNumbers(prim.get("points", time)) ?? [];
  const problem =
    tangents.length === length
      ? tangents.some((each) => !Number.isFinite(each)) && "a tangent is not a finite number"
      : `it has ${length / 3} points, but ${tangents.length / 3} tangents`;
  const make: CurveMaker = (pointCount) => problem || basisCurve("linear", "nonperiodic", pointCount);
  return readCurves(prim, time, make, { ...OPEN, tangents });
}
