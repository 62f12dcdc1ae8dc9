import { bendsOf, deformationOf, instancerMotionOf, type Period, scatter } from "../../../../scene/index.ts";
import type { Prim } from "../../../../usd/index.ts";
import { busiestLimbs } from "./limbs.ts";
import { eventsOf, isTravel } from "./rigid-events.ts";
import type { MotionEvent } from "./types.ts";

const MAX_GPRIMS = 8;
const MAX_SAMPLES = 24;

export function skeletonEvents(skeleton: Prim, period: Period, max: number): MotionEvent[] {
  const bends = bendsOf(skeleton, period, Math.min(max, MAX_SAMPLES));
  return bends ? [{ kind: "perform", limbs: busiestLimbs(bends) }] : [];
}

export function shapeEvents(gprims: readonly Prim[], period: Period, max: number): MotionEvent[] {
  const changes = scatter(gprims, MAX_GPRIMS).map((gprim) =>
    deformationOf(gprim, period, Math.min(max, MAX_SAMPLES / 2)),
  );
  if (changes.includes("shape")) return [{ kind: "deform" }];
  return changes.includes("rigid") ? [{ kind: "move" }] : [];
}

/** The motion events of a point instancer, from a sample of its instances. */
export function instancerEvents(instancer: Prim, period: Period, max: number, up: 1 | 2): MotionEvent[] {
  const motion = instancerMotionOf(instancer, period, Math.min(max, MAX_SAMPLES * 2));
  if (!motion) return [];
  const each = motion.paths.map((path) => eventsOf(path, [0, 0, 0, 0, 0, 0], up));
  const ways = new Set(each.map((events) => events.find(isTravel)?.kind));
  const [way] = ways.size === 1 && !motion.isCoarse ? ways : [];
  const events: MotionEvent[] = [];
  if (way === "rise" || way === "fall") events.push({ kind: way === "rise" ? "copiesRise" : "copiesFall" });
  else if (each.some(({ length }) => length > 0))
    events.push({ kind: each.every(({ length }) => length > 0) ? "copiesMove" : "someCopiesMove" });
  return motion.comeAndGo ? [...events, { kind: "copiesChange" }] : events;
}
