import { depthOf } from "../../sdf/path.ts";
import type { Node } from "../node.ts";
import { originsOf } from "../strength.ts";

/** Drops the nodes that can contribute no more opinions, which would otherwise pile up with depth. */
export function cullSilentNodes(root: Node): void {
  if (root.children.length === 0) return;
  const nodes = root.subtree();
  for (const node of nodes.toReversed()) if (node.parent && isSilent(node, root)) node.cull();

  // An implied node's strength depends on its origins, so those stay in the graph.
  const needed = new Set<Node>();
  const keep = (node: Node) => {
    for (const origin of originsOf(node).flatMap((each) => each.lineage())) {
      if (!origin.isCulled || needed.has(origin)) continue;
      needed.add(origin);
      keep(origin);
    }
  };
  for (const node of nodes) if (!node.isCulled && node.isImplied) keep(node);
  for (const node of nodes) {
    if (node.children.length > 0)
      node.children = node.children.filter((child) => !child.isCulled || needed.has(child)).slice();
  }
}

function isSilent(node: Node, root: Node): boolean {
  if (node.depthBelowArc === 0 || node.hasClips || isLocalClass(node, root)) return false;
  return (node.specs.length === 0 || !node.contributes) && node.children.every((child) => child.isCulled);
}

/** A class below the root, in the stage's own layers, may exist on the stage without a spec of its own. */
function isLocalClass(node: Node, root: Node): boolean {
  if (node.arc.type !== "inherit" || node.layerStack !== root.layerStack) return false;
  return depthOf((originsOf(node).at(-1) ?? node).pathAtArc) > 1;
}
