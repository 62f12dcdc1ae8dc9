import { mat4 } from "gl-matrix";
import type { Prim, TimeCode } from "../../usd/index.ts";
import { inherited, lineage } from "../inherited.ts";
import { instancesMightVary, instanceTransforms } from "./instancer.ts";
import type { Occurrence } from "./occurrences.ts";
import { hidesItself, isVisible, ownVisibilityMightVary } from "./visibility.ts";
import {
  identity,
  localTransform,
  localTransformMightVary,
  product,
  worldTransformsAt,
} from "./xform-ops.ts";

const NOWHERE = new Float64Array(0);

const movesOrHides = (prim: Prim) => localTransformMightVary(prim) || ownVisibilityMightVary(prim);
const lineageMovesOrHides = inherited(false, (prim, above) => above || movesOrHides(prim));

export function placementMightVary({ prim, via }: Occurrence): boolean {
  if (!via) return lineageMovesOrHides(prim);
  return (
    lineage(prim, via.prototype).some(movesOrHides) ||
    instancesMightVary(via.instancer) ||
    placementMightVary({ prim: via.instancer, via: via.via })
  );
}

/** Every outer matrix times every inner one. */
function products(outers: Float64Array, inners: Float64Array): Float64Array {
  const all = new Float64Array((outers.length * inners.length) / 16);
  const result = identity();
  let at = 0;
  for (let o = 0; o < outers.length; o += 16) {
    const outer = outers.subarray(o, o + 16);
    for (let i = 0; i < inners.length; i += 16, at += 16) {
      all.set(mat4.multiply(result, outer, inners.subarray(i, i + 16)), at);
    }
  }
  return all;
}

/** Finds where things stand at one time, as world matrices end to end: none for what is invisible. */
export function placementsAt(time: TimeCode): (occurrence: Occurrence) => ArrayLike<number> {
  const worldTransform = worldTransformsAt(time);
  const instances = new Map<Prim, Map<number, Float64Array>>();

  return function place({ prim, via }): ArrayLike<number> {
    if (!via) return isVisible(prim, time) ? worldTransform(prim) : NOWHERE;
    // A prototype brings its own transform and visibility, but not those of its ancestors.
    const inside = lineage(prim, via.prototype);
    if (inside.some((member) => hidesItself(member, time))) return NOWHERE;
    const relative = inside.reduce(
      (inner, member) => product(localTransform(member, time), inner),
      identity(),
    );
    const byPrototype = instances.get(via.instancer) ?? instanceTransforms(via.instancer, time);
    instances.set(via.instancer, byPrototype);
    return products(
      Float64Array.from(place({ prim: via.instancer, via: via.via })),
      products(byPrototype.get(via.index) ?? NOWHERE, Float64Array.from(relative)),
    );
  };
}

export function instanceIndicesAt(_time: TimeCode): (occurrence: Occurrence) => Uint32Array | undefined {
  return () => undefined;
}
