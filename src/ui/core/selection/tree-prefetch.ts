import type { SceneClient } from "../../../worker/client.ts";
import type { Tree } from "../../../worker/protocol/types.ts";
import { type ViewerStore, watch } from "../state/open-scene.ts";
import { ownRow, rowAt, TREE_KEYS, type TreeMove } from "./tree-moves.ts";

const ARROWS = ["ArrowRight", "ArrowLeft", "ArrowDown", "ArrowUp"];
/** Receiving a longer tree would hold up the keys that it is meant to hasten. */
const MOST_ROWS = 1000;

const keyOf = ({ to, change }: TreeMove) => `${change} ${to}`;

function fetchTree(client: SceneClient, { view }: Tree, { to, change }: TreeMove): Promise<Tree> {
  const expanded = new Set(view.expanded);
  if (to && change === "expand") expanded.add(to);
  if (to && change === "collapse") expanded.delete(to);
  return client.queries.tree({
    view: { ...view, expanded },
    reveal: to,
    expandSiblings: change === "expand siblings",
  });
}

/**
 * Gives the tree that follows a move. Those that an arrow key leads to are fetched ahead, because the worker may be
 * busy, and after a key Chromium holds back its answers until the next frame.
 */
export function forecastTrees(store: ViewerStore) {
  let ahead = new Map<string, Promise<Tree | undefined>>();
  let basis: Tree | null = null;

  watch(store, ["tree", "current", "selected"], ({ client, tree, current, selected }) => {
    const before = tree === basis ? ahead : undefined;
    [ahead, basis] = [new Map(), tree];
    const row = selected === null ? undefined : rowAt(tree, current);
    if (!client || !tree || !row || tree.entries.length > MOST_ROWS) return;
    for (const arrow of ARROWS) {
      const move = TREE_KEYS.get(arrow)?.(row, tree);
      if (!move?.to || (!move.change && ownRow(tree, move.to))) continue;
      // A failure is reported if the move is made, and fails again.
      const fetchQuietly = () => fetchTree(client, tree, move).catch(() => undefined);
      ahead.set(keyOf(move), before?.get(keyOf(move)) ?? fetchQuietly());
    }
  });

  return async (client: SceneClient, shown: Tree, move: TreeMove): Promise<Tree> =>
    (shown === basis && (await ahead.get(keyOf(move)))) || fetchTree(client, shown, move);
}
