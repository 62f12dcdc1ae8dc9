import type { Path } from "../../../usd/index.ts";
import type { Row } from "../../../worker/protocol/types.ts";
import { rowAt } from "../../core/selection/tree-moves.ts";
import type { ViewerState, ViewerStore } from "../../core/state/open-scene.ts";
import { followLatest } from "../../core/state/query.ts";
import { momentInputs } from "../playback/generated-cues.ts";

/** How many rows each way are described before the focus reaches them. */
const REACH = 3;

/** The rows that a key or two may lead to, likeliest first. */
function rowsNear({ tree, current }: ViewerState): (Row | undefined)[] {
  const row = rowAt(tree, current);
  if (!tree || !row) return [];
  const at = tree.entries.indexOf(row);
  const around = Array.from({ length: REACH }, (_, i) => [
    tree.entries[at + i + 1],
    tree.entries[at - i - 1],
  ]);
  const neighbours = around.flat().filter((entry) => entry?.kind === "row");
  return [row, ...neighbours, ...[row.parent, tree.first, tree.last].map((path) => rowAt(tree, path))];
}

function nextToDescribe(state: ViewerState): Path | undefined {
  // Until the user turns to the tree, the worker is better spent on the picture.
  if (state.selected === null && state.picture === "loading") return undefined;
  return rowsNear(state).find(
    (row) => row && !row.group && !row.description && !state.generatedRows.has(row.path),
  )?.path;
}

const isSame = (a: readonly unknown[], b: readonly unknown[]) => a.every((input, i) => input === b[i]);

/** Generates descriptions for the rows near the focus, one at a time, so that a key never waits for more. */
export function followRowDescriptions(store: ViewerStore, onError: (error: unknown) => void): void {
  store.subscribe((state, before) => {
    if (state.generatedRows.size > 0 && !isSame(momentInputs(state), momentInputs(before))) {
      store.setState({ generatedRows: new Map() });
    }
  });
  followLatest(store, onError, {
    inputs: (state) => [nextToDescribe(state), ...momentInputs(state)],
    async fetch(client, state) {
      const path = nextToDescribe(state);
      if (path === undefined) return null;
      // A row that fails counts as done, or it would hold up its neighbours.
      const text = await client.queries.generatedRow(path, state.playback.time).catch(onError);
      return { path, basis: momentInputs(state), text: text ?? null };
    },
    use(answer) {
      const state = store.getState();
      if (!answer || !isSame(answer.basis, momentInputs(state))) return;
      store.setState({ generatedRows: new Map(state.generatedRows).set(answer.path, answer.text) });
    },
  });
}
