import type { Path } from "../../usd/index.ts";
import type { Gap, Row, Tree, TreeKind, TreeRequest, TreeView } from "../protocol/types.ts";
import type { NarratedScene } from "../scene/narrated-scene.ts";
import type { Hierarchy } from "./hierarchy.ts";
import { indexOf, lastRow, nextRow, previousRow, type TreeNode } from "./reading-order.ts";
import { withHierarchy } from "./with-hierarchy.ts";

export const PAGE_SIZE = 100;

/** A lone row is no choice, so the tree opens down to the first list of several. */
function leadingWrappers<Node extends TreeNode<Node>>(root: Node): Path[] {
  const paths: Path[] = [];
  for (let list = root.children; list.length === 1 && list[0]; list = list[0].children) {
    paths.push(list[0].path);
  }
  return paths;
}

function listEntries<Node extends TreeNode<Node>>(
  hierarchy: Hierarchy<Node>,
  { expanded, pages }: TreeView,
): (Row | Gap)[] {
  const entries: (Row | Gap)[] = [];
  const addChildren = ({ children, path }: Node, level: number) => {
    const parent = level > 1 ? path : null;
    // A variant may have shortened the list since the page was turned.
    const page = Math.min(pages.get(path) ?? 0, Math.floor((children.length - 1) / PAGE_SIZE));
    const start = page * PAGE_SIZE;
    const end = start + PAGE_SIZE;
    const addGap = (side: Gap["side"], nearest: Node | undefined, count: number) => {
      if (nearest) entries.push({ kind: "gap", side, parent, level, count, target: nearest.path });
    };
    addGap("before", children[start - 1], start);
    for (const [i, node] of children.slice(start, end).entries()) {
      const isOpen = node.children.length > 0 ? expanded.has(node.path) : undefined;
      entries.push({
        kind: "row",
        path: node.path,
        parent,
        ...hierarchy.content(node),
        level,
        position: start + i + 1,
        setSize: children.length,
        expanded: isOpen,
        previous: previousRow(node, expanded)?.path ?? null,
        next: nextRow(node, expanded)?.path ?? null,
      });
      if (isOpen) addChildren(node, level + 1);
    }
    addGap("after", children[end], children.length - end);
  };
  addChildren(hierarchy.root, 1);
  return entries;
}

function arrange<Node extends TreeNode<Node>>(
  hierarchy: Hierarchy<Node>,
  kind: TreeKind,
  request: TreeRequest,
): Tree {
  const { root } = hierarchy;
  const expanded = new Set(request.view?.expanded ?? leadingWrappers(root));
  const pages = new Map(request.view?.pages);
  const found = request.reveal ? hierarchy.find(request.reveal) : undefined;
  for (let node = found?.node; node?.parent; node = node.parent) {
    expanded.add(node.parent.path);
    pages.set(node.parent.path, Math.floor(indexOf(node) / PAGE_SIZE));
  }
  if (request.expandSiblings) {
    for (const sibling of found?.node.parent?.children ?? []) expanded.add(sibling.path);
  }
  const view = { kind, expanded, pages };
  const first = root.children[0];
  return {
    view,
    entries: listEntries(hierarchy, view),
    revealed: found?.prim ?? null,
    revealedRow: found?.node.path ?? null,
    first: first?.path ?? null,
    last: first ? lastRow(root, expanded).path : null,
  };
}

/** The rows to show: one page of each open list, so the cost doesn't grow with the scene. */
export function buildTree(scene: NarratedScene, request: TreeRequest): Promise<Tree> {
  const kind = request.view?.kind ?? request.kind ?? "full";
  return withHierarchy(scene, kind, (hierarchy) => arrange(hierarchy, kind, request));
}
