import { checkDepth } from "../composition/depth.ts";
import { checkLimit, type Limits } from "../limits.ts";
import type { PrimData, Prototype } from "./prim-data.ts";

/** A prim whose path is longer than this counts as several, since each walk of the stage spells it out. */
const MAX_ORDINARY_PATH_LENGTH = 1024;

/** Refuses a stage that is too large or deep once its instances are opened. Their prims are counted, not made. */
export function checkSizeLimits(pseudoRoot: PrimData, limits: Limits, file: string): void {
  const around = new Set<Prototype>();
  let count = 0;
  const visit = (data: PrimData, depth: number, pathLength: number): void => {
    const { prototype } = data;
    const { children } = prototype?.source ?? data;
    // An instance inside its own prototype shows no children.
    if (children.length === 0 || (prototype && around.has(prototype))) return;
    checkDepth(depth + 1, limits, file);
    if (prototype) around.add(prototype);
    for (const child of children) {
      const length = pathLength + 1 + child.name.length;
      count += Math.ceil(length / MAX_ORDINARY_PATH_LENGTH);
      visit(child, depth + 1, length);
    }
    if (prototype) around.delete(prototype);
    checkLimit("prims", count, limits, file);
  };
  visit(pseudoRoot, 0, 0);
}
