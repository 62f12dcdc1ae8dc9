import { mat4 } from "gl-matrix";
import { checkLimit, type Prim, type TimeCode } from "../../usd/index.ts";
import { inherited, lineage, remembered } from "../traversal/inherited.ts";
import { instancesMightVary, readInstances } from "./instancer.ts";
import type { Instancing, Occurrence } from "./occurrences.ts";
import { scatter } from "./scatter.ts";
import { hidesItself, isVisible, ownVisibilityMightVary } from "./visibility.ts";
import { identity, localTransformMightVary, transformUnder, worldTransformsAt } from "./xform-ops.ts";

const NOWHERE = new Float64Array(0);
const NONE = new Uint32Array(0);

const movesOrHides = (prim: Prim) =>
  prim.animatedAttributes.length > 0 && (localTransformMightVary(prim) || ownVisibilityMightVary(prim));
const lineageMovesOrHides = inherited(false, (prim, above) => above || movesOrHides(prim));

export function placementMightVary({ prim, via }: Occurrence): boolean {
  if (!via) return lineageMovesOrHides(prim);
  return (
    lineage(prim, via.prototype).some(movesOrHides) ||
    instancesMightVary(via.instancer) ||
    placementMightVary(instancerOf(via))
  );
}

const instancerOf = ({ instancer, via }: Instancing): Occurrence => ({ prim: instancer, via });

/** A prototype brings its own transform and visibility, but not those of its ancestors. */
function isShown({ prim, via }: Occurrence, time: TimeCode): boolean {
  if (!via) return isVisible(prim, time);
  return !lineage(prim, via.prototype).some((member) => hidesItself(member, time));
}

/**
 * Finds where things stand at one time, as world matrices end to end: none for what is invisible. Beyond
 * about `max` copies, a sample stands for them.
 */
export function placementsAt(time: TimeCode, max = Infinity): (occurrence: Occurrence) => ArrayLike<number> {
  const worldTransform = worldTransformsAt(time);
  const instancesOf = remembered((instancer: Prim) => readInstances(instancer, time));

  return function place(occurrence): number[] | Float64Array {
    const { prim, via } = occurrence;
    if (!isShown(occurrence, time)) return NOWHERE;
    if (!via) return worldTransform(prim);
    const inside = lineage(prim, via.prototype).reduceRight(
      (parent, member) => transformUnder(parent, member, time),
      identity(),
    );
    const { byPrototype, matrixOf } = instancesOf(via.instancer);
    const all = byPrototype[via.index] ?? NONE;
    const outers = place(instancerOf(via));
    const share = Math.ceil((max * 16) / outers.length);
    const indices = all.length > share ? Uint32Array.from(scatter(all, share)) : all;
    // Instances may be born after the start, when the stage was checked.
    if (max === Infinity)
      checkLimit("instances", (outers.length / 16) * all.length, prim.stage.limits, prim.stage.identifier);
    const matrices = new Float64Array(outers.length * indices.length);
    const [outer, result] = [identity(), identity()];
    for (let from = 0, to = 0; from < outers.length; from += 16) {
      for (let i = 0; i < 16; i++) outer[i] = outers[from + i] ?? 0;
      for (const index of indices) {
        mat4.multiply(result, outer, mat4.multiply(result, matrixOf(index), inside));
        for (let i = 0; i < 16; i++) matrices[to++] = result[i] ?? 0;
      }
    }
    return matrices;
  };
}

/** For each of an occurrence's matrices, its index in the outermost point instancer, if there is one. */
export function instanceIndicesAt(time: TimeCode): (occurrence: Occurrence) => Uint32Array | undefined {
  const instancesOf = remembered((instancer: Prim) => readInstances(instancer, time));

  return function indicesOf(occurrence): Uint32Array | undefined {
    const { via } = occurrence;
    if (!via) return undefined;
    if (!isShown(occurrence, time) || !isShown(instancerOf(via), time)) return NONE.slice();
    const own = instancesOf(via.instancer).byPrototype[via.index] ?? NONE;
    const outers = indicesOf(instancerOf(via));
    // A copy, because the caller may transfer it.
    if (!outers) return own.slice();
    const indices = new Uint32Array(outers.length * own.length);
    for (const [i, outer] of outers.entries()) indices.fill(outer, i * own.length, (i + 1) * own.length);
    return indices;
  };
}
