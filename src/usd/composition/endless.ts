import { UsdError } from "../diagnostic.ts";
import type { IndexJob } from "./indexer.ts";
import type { Node } from "./node.ts";

const MOST_IMPLIED_NODES = 1500;
const DEEPEST_PRIM = 500;

/**
 * Implied classes hang from the root, which hides a cycle through them from the usual check. The stage then
 * has no end, and Pixar's library never returns. Called for each implied arc.
 */
export function refuseIfEndless(job: IndexJob, { root }: Node): void {
  if (++job.impliedCount <= MOST_IMPLIED_NODES && root.depth <= DEEPEST_PRIM) return;
  const path = root.path.split("/", 4).join("/");
  const message = `The inherits and specializes under ${path} lead back to each other, so the scene has no end. Remove the arc that closes the cycle.`;
  throw new UsdError({ code: "arc-endless", message, layer: root.layerStack.root.identifier, path });
}
