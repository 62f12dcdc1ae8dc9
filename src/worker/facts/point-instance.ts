import type { Narration } from "../../narration/index.ts";
import { asNumbers, type Prim, type TimeCode } from "../../usd/index.ts";
import { linkTo } from "./fact.ts";
import type { PointInstance } from "./types.ts";

/** Empty for a point instancer inside another, whose instances each stand in many places. */
export function selectableInstances(prim: Prim, time: TimeCode): ArrayLike<number> {
  if (!prim.isA("PointInstancer")) return [];
  for (let above = prim.parent; above; above = above.parent) if (above.isA("PointInstancer")) return [];
  return asNumbers(prim.get("protoIndices", time)) ?? [];
}

export function pointInstance(
  instancer: Prim,
  index: number,
  narration: Narration,
  time: TimeCode,
): PointInstance | null {
  const protoIndices = selectableInstances(instancer, time);
  const protoIndex = protoIndices[index];
  if (protoIndex === undefined) return null;
  const target = instancer.relationship("prototypes")?.targets[protoIndex];
  const prototype = target === undefined ? null : linkTo(target, instancer.stage, narration);
  return { path: instancer.path, index, count: protoIndices.length, prototype };
}
