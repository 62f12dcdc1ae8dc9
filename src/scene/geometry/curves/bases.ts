/** Adds a weight for one of a curve's own control points. */
export type Weigh = (point: number, weight: number) => void;

/** One curve of a prim. */
export interface Curve {
  readonly pointCount: number;
  readonly segments: number;
  /** The weights at `t`, from 0 to 1, of a segment. */
  weigh(segment: number, t: number, add: Weigh): void;
}

type Basis = (t: number) => readonly number[];

const linear: Basis = (t) => [1 - t, t];

const bezier: Basis = (t) => [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];

const bspline: Basis = (t) => [
  (1 - t) ** 3 / 6,
  (3 * t ** 3 - 6 * t * t + 4) / 6,
  (-3 * t ** 3 + 3 * t * t + 3 * t + 1) / 6,
  t ** 3 / 6,
];

const catmullRom: Basis = (t) => [
  (-(t ** 3) + 2 * t * t - t) / 2,
  (3 * t ** 3 - 5 * t * t + 2) / 2,
  (-3 * t ** 3 + 4 * t * t + t) / 2,
  (t ** 3 - t * t) / 2,
];

/** Each segment uses `order` points, and starts `step` points after the one before. */
const BASES = new Map([
  ["linear", { weights: linear, order: 2, step: 1 }],
  ["bezier", { weights: bezier, order: 4, step: 3 }],
  ["bspline", { weights: bspline, order: 4, step: 1 }],
  ["catmullRom", { weights: catmullRom, order: 4, step: 1 }],
]);

/** Linear and Bézier curves reach their end points anyway. */
export const isPinned = (basis: string, wrap: string) =>
  wrap === "pinned" && (basis === "bspline" || basis === "catmullRom");

/** A curve, or why there is none. */
export function basisCurve(basis: string, wrap: string, pointCount: number): Curve | string {
  const type = BASES.get(basis);
  if (!type) return `"${basis}" is not a basis`;
  const { weights, order, step } = type;
  const phantoms = isPinned(basis, wrap) ? 1 : 0;
  const isPeriodic = wrap === "periodic";
  const segments = isPeriodic ? pointCount / step : (pointCount + 2 * phantoms - order) / step + 1;
  if (segments < 1 || !Number.isInteger(segments)) {
    return `a ${wrap} ${basis} curve can't have ${pointCount} vertices`;
  }
  const last = pointCount - 1;
  return {
    pointCount,
    segments,
    weigh(segment, t, add) {
      const all = weights(t);
      for (let i = 0; i < order; i++) {
        const [point, weight] = [segment * step + i - phantoms, all[i] ?? 0];
        if (isPeriodic || (point >= 0 && point <= last)) add(point % pointCount, weight);
        else {
          // A phantom point mirrors the end's neighbour in the end.
          add(point < 0 ? 0 : last, 2 * weight);
          add(point < 0 ? 1 : last - 1, -weight);
        }
      }
    },
  };
}

export interface Nurbs {
  readonly order: number;
  readonly knots: readonly number[];
  readonly range: readonly number[];
  /** Empty unless the curve is rational. */
  readonly weights: readonly number[];
}

/** The Cox-de Boor recursion: the weights at `u` of the `order` points that end with point `span`. */
function nurbsBasis({ order, knots }: Nurbs, span: number, u: number): number[] {
  const basis = [1];
  for (let degree = 1; degree < order; degree++) {
    let carried = 0;
    for (let i = 0; i < degree; i++) {
      const [low = 0, high = 0] = [knots[span + 1 + i - degree], knots[span + 1 + i]];
      const share = (basis[i] ?? 0) / (high - low);
      basis[i] = carried + (high - u) * share;
      carried = (u - low) * share;
    }
    basis.push(carried);
  }
  return basis;
}

/** Each point on a curve costs the square of its order. Modelling tools stop at or below this. */
const MAX_ORDER = 32;

/** The last span from `first` to `last` that starts at or before `u`, and before the curve's end. */
function spanAt(knots: readonly number[], u: number, first: number, last: number): number {
  const end = knots[last + 1] ?? 0;
  let [low, high] = [first, last];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    const knot = knots[middle] ?? 0;
    if (knot <= u && knot < end) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A curve, or why there is none. Its segments are its knot spans, clipped to its range. */
export function nurbsCurve(nurbs: Nurbs, pointCount: number): Curve | string {
  const { order, knots, range, weights } = nurbs;
  if (order < 2 || order > pointCount) return `a curve of order ${order} can't have ${pointCount} vertices`;
  if (order > MAX_ORDER) return `a curve has order ${order}, and the highest drawn is ${MAX_ORDER}`;
  if (knots.length !== pointCount + order)
    return `a curve needs ${pointCount + order} knots, but has ${knots.length}`;
  const knot = (i: number) => knots[i] ?? 0;
  const [start, end] = [knot(order - 1), knot(pointCount)];
  if (!(start < end) || knots.some((each, i) => !Number.isFinite(each) || (i > 0 && each < knot(i - 1)))) {
    return "a curve's knots don't rise";
  }
  if (weights.some((weight) => !(weight > 0 && weight < Infinity))) return "a point's weight is not positive";
  const [from = start, to = end] = range.map((u) => Math.max(start, Math.min(end, u || 0)));
  return {
    pointCount,
    segments: pointCount - order + 1,
    weigh(segment, t, add) {
      const own = segment + order - 1;
      const u = Math.max(from, Math.min(to, knot(own) + t * (knot(own + 1) - knot(own))));
      const span = spanAt(knots, u, order - 1, pointCount - 1);
      const first = span - order + 1;
      const shares = nurbsBasis(nurbs, span, u).map((share, i) => share * (weights[first + i] ?? 1));
      const total = shares.reduce((sum, share) => sum + share);
      for (const [i, share] of shares.entries()) add(first + i, share / total);
    },
  };
}
