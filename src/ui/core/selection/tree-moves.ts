import type { Path } from "../../../usd/index.ts";
import type { Row, Tree } from "../../../worker/protocol/types.ts";

/** Select a row, after opening or closing it if asked. */
export interface TreeMove {
  readonly to: Path | null;
  readonly change?: "expand" | "collapse" | "expand siblings";
}

export type TreeStep = (row: Row, tree: Tree) => TreeMove;

/** The arrow keys of the WAI-ARIA tree pattern. Selection follows focus. */
export const ARROW_STEPS = {
  down: (row) => ({ to: row.next }),
  up: (row) => ({ to: row.previous }),
  in: (row) =>
    row.expanded === false ? { to: row.path, change: "expand" } : { to: row.expanded ? row.next : null },
  out: (row) => (row.expanded ? { to: row.path, change: "collapse" } : { to: row.parent }),
} satisfies Record<string, TreeStep>;

export function ownRow(tree: Tree, path: Path | null): Row | undefined {
  return tree.entries.find((entry): entry is Row => entry.kind === "row" && entry.path === path);
}

/** A row, or the one that stands for the revealed prim where the outline folds that away. */
export function rowAt(tree: Tree, path: Path | null): Row | undefined {
  return ownRow(tree, path) ?? (path === tree.revealed ? ownRow(tree, tree.revealedRow) : undefined);
}
