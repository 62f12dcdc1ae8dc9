import { UsdError } from "../diagnostic.ts";
import type { IndexJob } from "./indexer.ts";
import type { Node } from "./node.ts";

/** No prim of a real scene has this many implied classes. */
const ORDINARY_IMPLIED = 100;
const MOST_STEPS = 50_000_000;
const DEEPEST_PRIM = 500;

/** The work that one stage has spent on prims with more implied classes than is ordinary. */
export interface Tangle {
  steps: number;
}

/**
 * Implied classes hang from the root, which hides a cycle through them from the usual check. The stage then
 * has no end, and Pixar's library never returns. Called for each implied arc, whose cost grows with the graph.
 */
export function refuseIfEndless(job: IndexJob, { root }: Node): void {
  if (++job.impliedCount > ORDINARY_IMPLIED) job.tangle.steps += job.impliedCount;
  if (job.tangle.steps <= MOST_STEPS && root.depth <= DEEPEST_PRIM) return;
  const path = root.path.split("/", 4).join("/");
  const message = `The inherits and specializes under ${path} lead back to each other, so the scene has no end. Remove the arc that closes the cycle.`;
  throw new UsdError({ code: "arc-endless", message, layer: root.layerStack.root.identifier, path });
}
