import type { IndexJob } from "./indexer.ts";

/** Few prims of a real scene have this many nodes, and none has this many implied classes. */
const ORDINARY_NODES = 100;
const ORDINARY_IMPLIED = 100;

/**
 * Charges work on one prim's graph. The budget is large enough for a million ordinary prims, so a graph that is
 * running away pays more, and is stopped sooner.
 *
 * Implied classes hang from the root, which hides a cycle through them from the usual check. The stage may then
 * have no end, and Pixar's library never returns.
 */
export function charge({ budget, path, size, impliedCount }: IndexJob, steps: number): void {
  if (impliedCount > ORDINARY_IMPLIED) budget.spendOnImpliedClasses(steps * 12, path);
  else budget.spend(size > ORDINARY_NODES ? steps * 4 : steps);
}
