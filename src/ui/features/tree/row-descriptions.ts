import type { Text } from "../../../narration/index.ts";
import type { Path } from "../../../usd/index.ts";
import type { Row } from "../../../worker/protocol/types.ts";
import { rowAt } from "../../core/selection/tree-moves.ts";
import type { OpenScene, SceneState } from "../../core/state/open-scene.ts";
import { isSameKey, slice } from "../../core/state/state-owner.ts";
import { viewportOf } from "../../core/viewport/viewport-controller.ts";

/** How many rows each way are described before the focus reaches them. */
const REACH = 3;

/** The rows that a key or two may lead to, likeliest first. */
function rowsNear({ tree, current }: SceneState): (Row | undefined)[] {
  const row = rowAt(tree, current);
  if (!row) return [];
  const at = tree.entries.indexOf(row);
  const around = Array.from({ length: REACH }, (_, i) => [
    tree.entries[at + i + 1],
    tree.entries[at - i - 1],
  ]);
  const neighbours = around.flat().filter((entry) => entry?.kind === "row");
  return [row, ...neighbours, ...[row.parent, tree.first, tree.last].map((path) => rowAt(tree, path))];
}

/**
 * Generated descriptions of the rows near the focus, or null where there is nothing to say. They are asked for one
 * at a time, so that a key never waits for more.
 */
export const rowDescriptionsOf = slice((scene: OpenScene) => {
  const { viewer } = scene;
  const store = scene.createStore<{ rows: ReadonlyMap<Path, Text | null> }>({ rows: new Map() });
  const basis = () => [...scene.wordingKey, scene.restingTime];

  function nextToDescribe(): Path | undefined {
    // Until the user turns to the tree, the worker is better spent on the first frame.
    if (scene.state.selected === null && viewportOf(viewer).store.getState().status === "loading")
      return undefined;
    const { rows } = store.getState();
    return rowsNear(scene.state).find((row) => row && !row.group && !row.description && !rows.has(row.path))
      ?.path;
  }

  scene.watch(basis, () => store.getState().rows.size > 0 && store.setState({ rows: new Map() }));
  scene.query({
    key: () => [nextToDescribe(), ...basis()],
    // The focus may move on before a row's answer comes, and the answer still holds.
    takesStaleAnswers: true,
    async fetch() {
      const [path, askedFor] = [nextToDescribe(), basis()];
      if (path === undefined) return null;
      // A row that fails counts as done, or it would hold up its neighbours.
      const text = await scene.queries
        .generatedRow(path, viewer.state.playback.time)
        .catch(viewer.problems.onError);
      return isSameKey(askedFor, basis()) ? { path, text: text ?? null } : null;
    },
    onAnswer: (answer) =>
      answer && store.setState(({ rows }) => ({ rows: new Map(rows).set(answer.path, answer.text) })),
  });
  return store;
});
