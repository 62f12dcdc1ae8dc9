import type { TimeCode } from "../../sdf/layer-offset.ts";
import { chordSlope, type Extrapolation, type Knot, type Spline, valueBefore } from "../../sdf/spline.ts";
import { countKnotsPassed, type KnotSequence, type Moment, unrollInnerLoop } from "./knot-sequence.ts";
import { segmentValue } from "./segment.ts";

const LOOPING: readonly Extrapolation["mode"][] = ["repeat", "reset", "oscillate"];

/** A spline as a function of its own layer's time. */
export class Curve {
  readonly knots: KnotSequence;

  constructor(private readonly spline: Spline) {
    this.knots = unrollInnerLoop(spline.knots, spline.loop);
  }

  /** Undefined where the spline is blocked. */
  valueAt(moment: Moment): number | undefined {
    const passed = countKnotsPassed(this.knots, moment);
    const [previous, next] = [this.knots.knotAt(passed - 1), this.knots.knotAt(passed)];
    if (previous && next) return segmentValue(previous, next, this.spline.curve, moment.time);
    const edge = previous ?? next;
    return edge && this.extrapolate(previous ? "post" : "pre", edge, moment);
  }

  private extrapolate(end: "pre" | "post", edge: Knot, moment: Moment): number | undefined {
    const { mode, slope = 0, loopBoundary } = this.spline[end];
    if (mode === "none") return undefined;
    const edgeValue = end === "pre" ? valueBefore(edge) : edge.value;
    if (!LOOPING.includes(mode)) {
      return (
        edgeValue + (mode === "linear" ? this.slopeAtEdge(end, edge) : slope) * (moment.time - edge.time)
      );
    }
    if (this.knots.length === 1) return edgeValue;
    const far =
      loopBoundary === undefined
        ? this.knots.knotAt(end === "pre" ? this.knots.length - 1 : 0)
        : this.knotAtTime(loopBoundary);
    if (!far) return undefined;
    if (far.time === edge.time) return edgeValue;
    return end === "pre" ? this.loop(mode, edge, far, moment) : this.loop(mode, far, edge, moment);
  }

  private knotAtTime(time: TimeCode): Knot | undefined {
    const knot = this.knots.knotAt(countKnotsPassed(this.knots, { time, side: "before" }));
    return knot?.time === time ? knot : undefined;
  }

  /** Continues the outermost segment, unless the curve jumps at its edge. */
  private slopeAtEdge(end: "pre" | "post", edge: Knot): number {
    const index = end === "pre" ? 0 : this.knots.length - 2;
    const [start, finish] = [this.knots.knotAt(index), this.knots.knotAt(index + 1)];
    if (!start || !finish || edge.preValue !== undefined) return 0;
    if (start.interpolation === "linear") return chordSlope(start, finish);
    if (start.interpolation !== "curve") return 0;
    return (end === "pre" ? edge.postTangent : edge.preTangent).slope;
  }

  private loop(
    mode: Extrapolation["mode"],
    first: Knot,
    last: Knot,
    { time, side }: Moment,
  ): number | undefined {
    const period = last.time - first.time;
    const progress = (time - first.time) / period;
    const turns = side === "after" ? Math.floor(progress) : Math.ceil(progress) - 1;
    const folded = time - turns * period;
    const isMirrored = mode === "oscillate" && turns % 2 !== 0;
    const inside: Moment = isMirrored
      ? { time: first.time + (last.time - folded), side: side === "after" ? "before" : "after" }
      : { time: folded, side };
    const value = this.valueBetween(first, last, inside);
    if (value === undefined || mode !== "repeat") return value;
    // Each repeat starts where the last one ended, on whichever side of a jump faces it.
    return value + turns * (turns < 0 ? valueBefore(last) - valueBefore(first) : last.value - first.value);
  }

  /** Rounding can put a folded time just outside the loop, from where it must not be folded again. */
  private valueBetween(first: Knot, last: Knot, moment: Moment): number | undefined {
    if (moment.time > first.time && moment.time < last.time) return this.valueAt(moment);
    return this.valueAt(
      moment.time >= last.time ? { time: last.time, side: "before" } : { time: first.time, side: "after" },
    );
  }
}
