import type { Path } from "../../usd/index.ts";
import type { RowQuery } from "../protocol/types.ts";
import type { NarratedScene } from "../scene/narrated-scene.ts";
import type { Hierarchy } from "./hierarchy.ts";
import { nextRow, type TreeNode } from "./reading-order.ts";
import { withHierarchy } from "./with-hierarchy.ts";

const fold = (text: string) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

/** The next row, on any page and wrapping round, whose label starts with what was typed. */
export function findRow(scene: NarratedScene, query: RowQuery): Promise<Path | null> {
  return withHierarchy(scene, query.view.kind, (hierarchy) => findIn(hierarchy, query));
}

function findIn<Node extends TreeNode<Node>>(
  { root, find, content }: Hierarchy<Node>,
  query: RowQuery,
): Path | null {
  const from = find(query.from)?.node;
  if (!from) return null;
  const after = (node: Node) => nextRow(node, query.view.expanded) ?? root.children[0] ?? node;
  const search = (prefix: string, start: Node) => {
    const seen = new Set<Node>();
    for (let node = start; !seen.has(node); node = after(node)) {
      const label = query.labels.get(node.path) ?? content(node).label;
      if (fold(label.text).startsWith(prefix)) return node.path;
      seen.add(node);
    }
    return null;
  };
  const typed = fold(query.typed);
  const [letter = "", ...others] = typed;
  // A longer prefix may still fit the current row; one letter, pressed again and again, moves on each time.
  const whole = others.length > 0 ? search(typed, from) : null;
  return whole ?? (others.every((other) => other === letter) ? search(letter, after(from)) : null);
}
