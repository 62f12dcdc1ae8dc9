import type { Path } from "../../usd/index.ts";

/** What has a row: a prim, or a node of the outline. The root has no parent, and no row. */
export interface TreeNode<Node> {
  readonly path: Path;
  readonly parent: Node | undefined;
  readonly children: readonly Node[];
}

type Expanded = ReadonlySet<Path>;

const indexes = new WeakMap<object, number>();

/** A node's place among its siblings, or -1 if it has no row. Found once for the whole list. */
export function indexOf<Node extends TreeNode<Node>>(node: Node): number {
  if (!indexes.has(node))
    for (const [i, sibling] of node.parent?.children.entries() ?? []) indexes.set(sibling, i);
  return indexes.get(node) ?? -1;
}

function openChildren<Node extends TreeNode<Node>>(node: Node, expanded: Expanded): readonly Node[] {
  return !node.parent || expanded.has(node.path) ? node.children : [];
}

/** The last row at or below a node. */
export function lastRow<Node extends TreeNode<Node>>(node: Node, expanded: Expanded): Node {
  const child = openChildren(node, expanded).at(-1);
  return child ? lastRow(child, expanded) : node;
}

export function nextRow<Node extends TreeNode<Node>>(node: Node, expanded: Expanded): Node | undefined {
  let next = openChildren(node, expanded)[0];
  for (let at = node; !next && at.parent; at = at.parent) next = at.parent.children[indexOf(at) + 1];
  return next;
}

export function previousRow<Node extends TreeNode<Node>>(node: Node, expanded: Expanded): Node | undefined {
  const sibling = node.parent?.children[indexOf(node) - 1];
  if (sibling) return lastRow(sibling, expanded);
  return node.parent?.parent && node.parent;
}
