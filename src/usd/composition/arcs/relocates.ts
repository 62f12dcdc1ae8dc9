import type { GraphBuilder } from "../graph-builder.ts";
import { MapFunction } from "../map-function.ts";
import type { Node } from "../node.ts";
import { describeSite, problem, topOf } from "../problems.ts";
import type { IndexTask } from "../task-queue.ts";

// The arcs that bring a relocated prim in have the move in their maps, so this arc needs none.
const RELOCATE = {
  type: "relocate",
  mapToParent: MapFunction.identity,
  siblingNumber: 0,
  isInert: true,
} as const;

/** Gives a relocation's target what its ancestors' arcs would have given the source. */
export function addRelocation(indexer: GraphBuilder, { node }: IndexTask): void {
  const { layerStack } = node;
  const path = layerStack.relocates.sourceOf.get(node.path);
  if (!node.contributes || !path) return;
  // Whatever the same arcs had at the target is displaced. Variants are local, and may still override.
  for (const child of node.children) if (child.arc.type !== "variant") discard(child);

  const source = indexer.addArc({
    ...RELOCATE,
    parent: node,
    site: { layerStack, path },
    withAncestors: true,
  });
  if (!source) return;
  for (const at of source.specs) {
    const message = `${path} is relocated to ${node.path}, so its opinions are ignored. Author them there.`;
    indexer.report(problem("opinion-at-relocation-source", at, message));
  }
  discardMovedElsewhere(source);
}

/** Repeats a relocation one layer stack up, so that classes can be implied through it. */
export function implyRelocation(indexer: GraphBuilder, { node }: IndexTask): void {
  const parent = node.parent?.parent;
  const path = node.parent?.arc.mapToParent.toTarget(node.path);
  if (node.isAncestral || !parent || !path) return;
  if (parent.children.some((child) => child.arc.type === "relocate" && child.path === path)) return;
  indexer.addArc({ ...RELOCATE, parent, origin: node, site: { layerStack: parent.layerStack, path } });
}

/** Nothing may exist where a prim was relocated from, by whichever arc that place is reached. */
export function silenceIfRelocatedAway(indexer: GraphBuilder, root: Node): boolean {
  const moved = findRelocatedAway(root);
  if (!moved) return false;
  if (indexer.frame) {
    const { from, target, arcType } = indexer.frame;
    const source = describeSite(moved.layerStack.root, moved.path);
    const message = `The ${arcType} from ${from.path} to ${target.path} is left out, because ${source} has been relocated.`;
    indexer.report(problem("arc-to-relocated-prim", from.specs[0] ?? topOf(from.layerStack.root), message));
  }
  root.makeInert();
  for (const child of root.children) discard(child);
  return true;
}

function isRelocatedAway(node: Node): boolean {
  const { relocates } = node.layerStack;
  return node.contributes && !relocates.isEmpty && relocates.targetOf.has(node.path);
}

function findRelocatedAway(node: Node): Node | undefined {
  if (node.isCulled) return undefined;
  if (isRelocatedAway(node)) return node;
  for (const child of node.children) {
    const found = findRelocatedAway(child);
    if (found) return found;
  }
  return undefined;
}

function discardMovedElsewhere(node: Node): void {
  for (const child of node.children) {
    if (child.arc.type === "relocate") continue;
    if (isRelocatedAway(child)) discard(child);
    else discardMovedElsewhere(child);
  }
}

function discard(top: Node): void {
  for (const node of top.subtree()) node.cull("ancestors-too");
}
