import { chordSlope, type Knot, type Tangent } from "../../sdf/spline.ts";

/** Works out each `autoEase` tangent from its knot's neighbours, whatever numbers were written for it. */
export function withEasedTangents(knots: readonly Knot[], round: (slope: number) => number): Knot[] {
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
