import type { Tree } from "../../../worker/protocol/types.ts";
import type { OpenScene } from "../state/open-scene.ts";
import { ARROW_STEPS, ownRow, rowAt, type TreeMove } from "./tree-moves.ts";

/** Receiving a longer tree would hold up the keys that it is meant to hasten. */
const MAX_ROWS = 1000;

const keyOf = ({ to, change }: TreeMove) => `${change} ${to}`;

function fetchTree(scene: OpenScene, { view }: Tree, { to, change }: TreeMove): Promise<Tree> {
  const expanded = new Set(view.expanded);
  if (to && change === "expand") expanded.add(to);
  if (to && change === "collapse") expanded.delete(to);
  return scene.queries.tree({
    view: { ...view, expanded },
    reveal: to,
    expandSiblings: change === "expand siblings",
  });
}

/**
 * Gives the tree that follows a move. Those that an arrow key leads to are fetched ahead, because the worker may be
 * busy, and after a key Chromium holds back its answers until the next frame.
 */
export function prefetchTrees(scene: OpenScene) {
  let ahead = new Map<string, Promise<Tree | undefined>>();
  let basis: Tree | null = null;

  function prefetch(): void {
    const { tree, current, selected } = scene.state;
    const before = tree === basis ? ahead : undefined;
    [ahead, basis] = [new Map(), tree];
    const row = selected === null ? undefined : rowAt(tree, current);
    if (!row || tree.entries.length > MAX_ROWS) return;
    for (const step of [ARROW_STEPS.in, ARROW_STEPS.out, ARROW_STEPS.down, ARROW_STEPS.up]) {
      const move: TreeMove = step(row);
      if (!move.to || (!move.change && ownRow(tree, move.to))) continue;
      // A failure is reported if the move is made, and fails again.
      const fetchQuietly = () => fetchTree(scene, tree, move).catch(() => undefined);
      ahead.set(keyOf(move), before?.get(keyOf(move)) ?? fetchQuietly());
    }
  }

  scene.watch(() => [scene.state.tree, scene.state.current, scene.state.selected], prefetch);
  prefetch();

  return async (shown: Tree, move: TreeMove): Promise<Tree> =>
    (shown === basis && (await ahead.get(keyOf(move)))) || fetchTree(scene, shown, move);
}
