import type { Narration } from "../narration/index.ts";
import type { Path, Prim, Stage } from "../usd/index.ts";
import { indexOf, lastRow, nextRow, previousRow } from "./reading-order.ts";
import type { Gap, Row, Tree, TreeRequest, TreeView } from "./types.ts";

export const PAGE_SIZE = 100;

/** A lone row is no choice, so the tree opens down to the first list of several. */
function leadingWrappers(stage: Stage): Path[] {
  const paths: Path[] = [];
  for (let list = stage.pseudoRoot.children; list.length === 1 && list[0]; list = list[0].children) {
    paths.push(list[0].path);
  }
  return paths;
}

/** The prims from a root prim down to `path`, as far as they have rows. */
function lineTo(stage: Stage, path: Path): Prim[] {
  const line: Prim[] = [];
  for (const name of path.split("/").slice(1)) {
    const child = (line.at(-1) ?? stage.pseudoRoot).child(name);
    if (!child || indexOf(child) < 0) break;
    line.push(child);
  }
  return line;
}

function listEntries(stage: Stage, narration: Narration, { expanded, pages }: TreeView): (Row | Gap)[] {
  const entries: (Row | Gap)[] = [];
  const addChildren = ({ children, path }: Prim, level: number) => {
    const parent = level > 1 ? path : null;
    // A variant may have shortened the list since the page was turned.
    const page = Math.min(pages.get(path) ?? 0, Math.floor((children.length - 1) / PAGE_SIZE));
    const start = page * PAGE_SIZE;
    const end = start + PAGE_SIZE;
    const addGap = (side: Gap["side"], nearest: Prim | undefined, count: number) => {
      if (nearest) entries.push({ kind: "gap", side, parent, level, count, target: nearest.path });
    };
    addGap("before", children[start - 1], start);
    for (const [i, prim] of children.slice(start, end).entries()) {
      const isOpen = prim.children.length > 0 ? expanded.has(prim.path) : undefined;
      entries.push({
        kind: "row",
        path: prim.path,
        parent,
        typeName: prim.typeName,
        label: narration.label(prim),
        description: narration.staticDescription(prim),
        level,
        position: start + i + 1,
        setSize: children.length,
        expanded: isOpen,
        previous: previousRow(prim, expanded)?.path ?? null,
        next: nextRow(prim, expanded)?.path ?? null,
      });
      if (isOpen) addChildren(prim, level + 1);
    }
    addGap("after", children[end], children.length - end);
  };
  addChildren(stage.pseudoRoot, 1);
  return entries;
}

/** The rows to show: one page of each open list, so the cost doesn't grow with the scene. */
export function buildTree(stage: Stage, narration: Narration, request: TreeRequest): Tree {
  const expanded = new Set(request.view?.expanded ?? leadingWrappers(stage));
  const pages = new Map(request.view?.pages);
  const line = request.reveal ? lineTo(stage, request.reveal) : [];
  for (const [depth, prim] of line.entries()) {
    const parent = line[depth - 1] ?? stage.pseudoRoot;
    expanded.add(parent.path);
    pages.set(parent.path, Math.floor(indexOf(prim) / PAGE_SIZE));
  }
  const revealed = line.at(-1);
  if (request.expandSiblings) {
    for (const sibling of revealed?.parent?.children ?? []) expanded.add(sibling.path);
  }
  const view = { expanded, pages };
  const first = stage.pseudoRoot.children[0];
  return {
    view,
    entries: listEntries(stage, narration, view),
    revealed: revealed?.path ?? null,
    first: first?.path ?? null,
    last: first ? lastRow(stage.pseudoRoot, expanded).path : null,
  };
}
