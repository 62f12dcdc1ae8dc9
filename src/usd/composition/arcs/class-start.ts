import { hasPrefix } from "../../sdf/path.ts";
import { classesOf, hierarchyOf } from "../class-hierarchy.ts";
import type { GraphBuilder } from "../graph-builder.ts";
import type { Node } from "../node.ts";

/** Queues the tasks that imply a new node's classes into the layer stacks above it. */
export function scheduleImpliedClasses(indexer: GraphBuilder, node: Node): void {
  if (node.isClass) indexer.tasks.add("impliedClasses", startOfChain(node));
  else if (classesOf(node).length > 0) indexer.tasks.add("impliedClasses", node);
}

/**
 * A chain of classes is implied as one piece, from the node that is its instance. That instance may be
 * part of an ancestor's class; the chain then runs on upwards, unless it lies inside that class.
 */
function startOfChain(node: Node): Node {
  const { instance, firstClass } = hierarchyOf(node);
  return instance.isClass && !hasPrefix(firstClass.path, instance.pathAtArc)
    ? startOfChain(instance)
    : instance;
}
