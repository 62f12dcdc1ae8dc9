import type { IndexJob } from "./indexer.ts";
import type { Node } from "./node.ts";

/** No prim of a real scene has this many implied classes. */
const ORDINARY_IMPLIED = 100;
/** Placing an implied arc compares its origins with those of each other one. */
const STEPS_PER_IMPLIED = 10;

/**
 * Implied classes hang from the root, which hides a cycle through them from the usual check. The stage then
 * has no end, and Pixar's library never returns. Called for each implied arc, whose cost grows with the graph.
 */
export function chargeImpliedArc(job: IndexJob, parent: Node): void {
  if (++job.impliedCount <= ORDINARY_IMPLIED) return;
  job.budget.spendOnTangle(job.impliedCount * STEPS_PER_IMPLIED, parent.root.path);
}
