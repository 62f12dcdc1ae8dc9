import type { Path } from "../../../usd/index.ts";
import type { Row, Tree } from "../../../worker/protocol/types.ts";

/** Select a row, after opening or closing it if asked. */
export interface TreeMove {
  readonly to: Path | null;
  readonly change?: "expand" | "collapse" | "expand siblings";
}

/** The WAI-ARIA tree pattern. Selection follows focus. */
export const TREE_KEYS = new Map<string, (row: Row, tree: Tree) => TreeMove>([
  ["ArrowDown", (row) => ({ to: row.next })],
  ["ArrowUp", (row) => ({ to: row.previous })],
  [
    "ArrowRight",
    (row) =>
      row.expanded === false ? { to: row.path, change: "expand" } : { to: row.expanded ? row.next : null },
  ],
  ["ArrowLeft", (row) => (row.expanded ? { to: row.path, change: "collapse" } : { to: row.parent })],
  ["Home", (_, tree) => ({ to: tree.first })],
  ["End", (_, tree) => ({ to: tree.last })],
  ["*", (row) => ({ to: row.path, change: "expand siblings" })],
  ["Enter", (row) => ({ to: row.path })],
  [" ", (row) => ({ to: row.path })],
]);

export function ownRow(tree: Tree | null, path: Path | null): Row | undefined {
  return tree?.entries.find((entry): entry is Row => entry.kind === "row" && entry.path === path);
}

/** A row, or the one that stands for the revealed prim where the outline folds that away. */
export function rowAt(tree: Tree | null, path: Path | null): Row | undefined {
  return ownRow(tree, path) ?? (tree && path === tree.revealed ? ownRow(tree, tree.revealedRow) : undefined);
}
