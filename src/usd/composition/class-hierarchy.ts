import { isSameSite, type Node } from "./node.ts";

/**
 * A specializes arc is weaker than everything else in the whole index. So it stays where it was authored
 * only as an inert placeholder, and its opinions hang from a copy under the root.
 */
export function isSpecializesCopy(node: Node): boolean {
  const { arc, parent, origin } = node;
  return arc.type === "specialize" && !parent?.parent && origin !== undefined && isSameSite(node, origin);
}

/** The node that holds this one's children: its copy under the root, if it is a specializes placeholder. */
export function childHolderOf(node: Node): Node {
  if (node.arc.type !== "specialize") return node;
  return node.root.children.findLast((child) => child.origin === node && isSpecializesCopy(child)) ?? node;
}

export function classesOf(node: Node): Node[] {
  return childHolderOf(node).children.filter((child) => child.isClass);
}

/** Climbs a chain of classes of classes to the first of them, and to the node that is its instance. */
export function hierarchyOf(node: Node): { instance: Node; firstClass: Node } {
  const asAuthored = (at: Node) => (isSpecializesCopy(at) && at.origin ? at.origin : at);
  let instance = asAuthored(node);
  let firstClass = instance;
  const { depthBelowArc } = instance;
  while (instance.parent && instance.isClass && instance.depthBelowArc === depthBelowArc) {
    firstClass = instance;
    instance = asAuthored(instance.parent);
  }
  return { instance, firstClass };
}
