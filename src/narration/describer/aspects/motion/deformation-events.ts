import { bendsOf, deformationOf, instancerMotionOf, type Period, scatter } from "../../../../scene/index.ts";
import type { Prim } from "../../../../usd/index.ts";
import { deedsOf, isTravel } from "./episodes.ts";
import { busiestLimbs } from "./limbs.ts";
import type { Deed } from "./types.ts";

const MAX_GPRIMS = 8;
const MAX_MOMENTS = 24;

export function skeletonDeeds(skeleton: Prim, period: Period, most: number): Deed[] {
  const bends = bendsOf(skeleton, period, Math.min(most, MAX_MOMENTS));
  return bends ? [{ kind: "perform", limbs: busiestLimbs(bends) }] : [];
}

export function shapeDeeds(gprims: readonly Prim[], period: Period, most: number): Deed[] {
  const changes = scatter(gprims, MAX_GPRIMS).map((gprim) =>
    deformationOf(gprim, period, Math.min(most, MAX_MOMENTS / 2)),
  );
  if (changes.includes("shape")) return [{ kind: "deform" }];
  return changes.includes("rigid") ? [{ kind: "move" }] : [];
}

/** A crowd is summed up from a sample of its copies. */
export function crowdDeeds(instancer: Prim, period: Period, most: number, up: 1 | 2): Deed[] {
  const crowd = instancerMotionOf(instancer, period, Math.min(most, MAX_MOMENTS * 2));
  if (!crowd) return [];
  const each = crowd.paths.map((path) => deedsOf(path, [0, 0, 0, 0, 0, 0], up));
  const ways = new Set(each.map((deeds) => deeds.find(isTravel)?.kind));
  const [way] = ways.size === 1 && !crowd.isCoarse ? ways : [];
  const deeds: Deed[] = [];
  if (way === "rise" || way === "fall") deeds.push({ kind: way === "rise" ? "copiesRise" : "copiesFall" });
  else if (each.some(({ length }) => length > 0))
    deeds.push({ kind: each.every(({ length }) => length > 0) ? "copiesMove" : "someCopiesMove" });
  return crowd.comeAndGo ? [...deeds, { kind: "copiesChange" }] : deeds;
}
