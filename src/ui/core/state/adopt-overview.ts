import type { Playback } from "../../../speech/index.ts";
import type { SceneClient } from "../../../worker/client.ts";
import type { Overview } from "../../../worker/protocol/types.ts";
import { listProblems, problemKey } from "../problems/problem-list.ts";
import type { ViewerState, ViewerStore } from "./open-scene.ts";

/** Shows the open scene's new words, and keeps the user's place in the tree and in time. */
export async function adoptOverview(
  store: ViewerStore,
  playback: Playback,
  client: SceneClient,
  overview: Overview,
  alongside: Partial<ViewerState> = {},
): Promise<void> {
  const { tree: before, current } = store.getState();
  const tree = await client.queries.tree({ view: before?.view, reveal: current });
  const {
    selected,
    problems,
    overview: old,
    playback: { time },
  } = store.getState();
  // Fetched here so that the panel changes in one step, with the tree.
  const details = selected && tree.revealed ? await client.queries.details(tree.revealed, time) : null;
  // Those that the picture found still stand.
  const stale = new Set(old?.diagnostics.map(problemKey));
  store.setState({
    ...alongside,
    overview,
    tree,
    details,
    current: tree.revealed ?? tree.first,
    selected: selected && tree.revealed,
    problems: listProblems([
      ...overview.diagnostics,
      ...problems.filter((problem) => !stale.has(problemKey(problem))),
    ]),
  });
  playback.update(overview.timeline, overview.cues);
}
