import type { Primvar } from "../mesh-data/primvars.ts";
import { Stencils } from "../mesh-data/stencils.ts";
import type { VertexValues } from "../mesh-data/types.ts";
import { gather } from "../mesh-data/vertices.ts";
import type { Curve, Weigh } from "./bases.ts";

/** The curves of one prim. */
export interface CurveSet {
  readonly curves: readonly Curve[];
  readonly isPeriodic: boolean;
  readonly isPinned: boolean;
  readonly isStraight: boolean;
  /** Of Hermite curves, one for each point. */
  readonly tangents?: Float32Array;
}

/**
 * A varying primvar has a value at each end of each segment. For pinned curves the schema's text counts the two
 * segments that pinning adds and `ComputeVaryingDataSize` does not, so files come both ways.
 */
function ownVaryingCount({ isPeriodic }: CurveSet, { segments }: Curve, skipsEnds: boolean): number {
  return isPeriodic ? segments : Math.max(1, segments + (skipsEnds ? -1 : 1));
}

export function varyingCount(set: CurveSet, skipsEnds: boolean): number {
  return set.curves.reduce((sum, curve) => sum + ownVaryingCount(set, curve, skipsEnds), 0);
}

/** Evaluates primvars at `steps` places along each segment, and at each curve's end. */
export class Samples {
  private readonly tables = new Map<string, Stencils>();
  private readonly pointCount: number;

  constructor(
    private readonly set: CurveSet,
    private readonly steps: number,
  ) {
    this.pointCount = set.curves.reduce((sum, { pointCount }) => sum + pointCount, 0);
  }

  centres(points: ArrayLike<number>): Float32Array {
    const { tangents } = this.set;
    if (!tangents) return this.of({ interpolation: "vertex", size: 3, values: points }).values;
    const { pointCount } = this;
    const both = new Float32Array(pointCount * 6);
    both.set(points);
    both.set(tangents, pointCount * 3);
    const hermite: Curve["weigh"] = (segment, t, add) => {
      add(segment, (1 + 2 * t) * (1 - t) ** 2);
      add(segment + 1, t * t * (3 - 2 * t));
      add(pointCount + segment, t * (1 - t) ** 2);
      add(pointCount + segment + 1, t * t * (t - 1));
    };
    return this.table("hermite", pointCount * 2, (curve) => [curve.pointCount, hermite]).apply(both, 3);
  }

  of(primvar: Primvar): VertexValues {
    const { set } = this;
    const { interpolation, size, values, indices } = primvar;
    const evaluate = (name: string, count: number, rule: Rule) => ({
      size,
      values: this.table(name, count, rule).apply(gather(primvar, count).values, size),
    });
    if (interpolation === "constant") {
      return gather(
        primvar,
        set.curves.reduce((sum, { segments }) => sum + segments * this.steps + 1, 0),
      );
    }
    if (interpolation === "uniform") {
      return evaluate("uniform", set.curves.length, () => [1, (_segment, _t, add) => add(0, 1)]);
    }
    if (interpolation === "vertex") {
      return evaluate("vertex", this.pointCount, (curve) => [curve.pointCount, curve.weigh]);
    }
    const skipsEnds = (indices?.length ?? values.length / size) < varyingCount(set, false);
    return evaluate(`varying ${skipsEnds}`, varyingCount(set, skipsEnds), (curve) => {
      const count = ownVaryingCount(set, curve, skipsEnds);
      const valueAt = (joint: number) =>
        skipsEnds ? Math.max(0, Math.min(count - 1, joint - 1)) : joint % count;
      const weigh: Curve["weigh"] = (segment, t, add) => {
        add(valueAt(segment), 1 - t);
        add(valueAt(segment + 1), t);
      };
      return [count, weigh];
    });
  }

  private table(name: string, inputCount: number, rule: Rule): Stencils {
    const known = this.tables.get(name);
    if (known) return known;
    const rows = new Stencils(inputCount);
    let first = 0;
    const add: Weigh = (value, weight) => rows.add(first + value, weight);
    for (const curve of this.set.curves) {
      const [count, weigh] = rule(curve);
      for (let sample = 0; sample <= curve.segments * this.steps; sample++) {
        const segment = Math.min(curve.segments - 1, Math.floor(sample / this.steps));
        weigh(segment, sample / this.steps - segment, add);
        rows.endRow();
      }
      first += count;
    }
    this.tables.set(name, rows);
    return rows;
  }
}

/** How many values a curve takes, and how it weighs them. */
type Rule = (curve: Curve) => readonly [number, Curve["weigh"]];
