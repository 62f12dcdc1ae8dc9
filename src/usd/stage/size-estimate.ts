import { namesChildren } from "../composition/indexing/child-names.ts";
import type { PrimData } from "./prim-data.ts";

/** An estimate is worth having only while it is much cheaper than composing the stage. */
const MAX_COMPOSED = 3000;

type Compose = (name: string, parent: PrimData) => PrimData | undefined;

/**
 * Prims that get their children from the same sites have as many descendants, so composing one of each kind
 * tells the size of a stage whose references multiply. The function that this gives may be called again as layers
 * arrive. What it has not had time for counts as nothing.
 */
export function sizeEstimator(pseudoRoot: PrimData, compose: Compose): () => number {
  let composed = 0;
  let problems = 0;
  return () => {
    const known = new Map<string, number>();
    const countUnder = (data: PrimData): number => {
      if (!data.isActive) return 0;
      const kind = kindOf(data);
      const found = known.get(kind);
      if (found !== undefined) return found;
      // An instance inside its own prototype has no children.
      known.set(kind, 0);
      const problemsBefore = problems;
      let count = 0;
      for (const name of data.index.childNames().names) {
        const child = composed++ < MAX_COMPOSED ? compose(name, data) : undefined;
        if (child?.index.diagnostics.some(({ code }) => code === "arc-cycle")) problems++;
        count += 1 + (child ? countUnder(child) : 0);
      }
      // Where a cycle is cut depends on the way in, so that count holds for no other prim.
      if (problems === problemsBefore) known.set(kind, count);
      else known.delete(kind);
      return count;
    };
    return countUnder(pseudoRoot);
  };
}

function kindOf({ index }: PrimData): string {
  const sites = index.nodes.filter(namesChildren).map(({ layerStack, path }) => `${layerStack.id} ${path}`);
  return [index.isInstance, ...sites].join("\n");
}
