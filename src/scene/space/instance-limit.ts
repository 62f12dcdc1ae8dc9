import { asNumbers, checkLimit, type Prim, type Stage } from "../../usd/index.ts";
import { definedChildren } from "../traversal/defined-children.ts";
import { inherited, remembered } from "../traversal/inherited.ts";

/** Instancers are placed and measured by recursion, so raising `depth` gives no more levels than this. */
const MAX_NESTING_DEPTH = 500;

const isInstancer = (prim: Prim) => prim.typeName === "PointInstancer";
const isBelowInstancer = inherited(
  false,
  (prim, above) => above || (!!prim.parent && isInstancer(prim.parent)),
);

/** How many prims a prototype brings, and the outermost instancers among them. */
const contentsOf = remembered((prototype) => {
  const prims = [prototype];
  for (const prim of prims)
    if (!isInstancer(prim)) for (const child of definedChildren(prim)) prims.push(child);
  return { size: prims.length, instancers: prims.filter(isInstancer) };
});

const usesOf = remembered((instancer) => {
  const { stage } = instancer;
  const targets = instancer.relationship("prototypes")?.targets ?? [];
  const counts = new Uint32Array(targets.length);
  const indices = instancer.attribute("protoIndices")?.get(stage.startTimeCode ?? 0, "held");
  for (const index of asNumbers(indices) ?? []) counts[index] = (counts[index] ?? 0) + 1;
  return targets.flatMap((target, index) => {
    const prototype = stage.primAt(target);
    return prototype?.isActive ? { ...contentsOf(prototype), count: counts[index] ?? 0 } : [];
  });
});

const checked = remembered(({ stage }) => {
  const { identifier } = stage;
  const limits = { ...stage.limits, depth: Math.min(stage.limits.depth, MAX_NESTING_DEPTH) };
  const isLifted = limits.instances === Infinity && limits.prims === Infinity;
  const [chain, reached] = [new Set<Prim>(), new Set<Prim>()];
  let [instances, prims] = [0, 0];

  function visit(instancer: Prim, copies: number): void {
    // With nothing to stop the count, following every way to an instancer might never end.
    if ((isLifted ? reached : chain).has(instancer)) return;
    reached.add(instancer);
    checkLimit("depth", chain.add(instancer).size, limits, identifier);
    for (const { size, instancers, count } of usesOf(instancer)) {
      if (instancers.length === 0) instances += copies * count;
      checkLimit("instances", Math.max(instances, copies * count), limits, identifier);
      // Even with no instances, a prototype is walked once for each way to it, and placed through each level.
      prims += size * chain.size;
      checkLimit("prims", prims, limits, identifier);
      for (const inner of instancers) visit(inner, copies * count);
    }
    chain.delete(instancer);
  }

  for (const prim of stage.traverse()) {
    if (isInstancer(prim) && !(reached.has(prim) && isBelowInstancer(prim))) visit(prim, 1);
  }
});

/** Refuses a stage whose point instancers multiply out past its limits at the start. Asking again is free. */
export function checkInstances(stage: Stage): void {
  checked(stage.pseudoRoot);
}
