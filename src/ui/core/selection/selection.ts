import type { Picked } from "../../../scene/index.ts";
import type { Path } from "../../../usd/index.ts";
import type { PointInstance } from "../../../worker/facts/types.ts";
import type { Row, Tree } from "../../../worker/protocol/types.ts";
import type { Messages } from "../messages/messages.ts";
import type { OpenScene } from "../state/open-scene.ts";
import { slice } from "../state/state-owner.ts";
import { liveLabels } from "./live-labels.ts";
import { ownRow, rowAt, type TreeMove } from "./tree-moves.ts";
import { prefetchTrees } from "./tree-prefetch.ts";

/** People count from 1. */
export function instanceText({ index, count, prototype }: PointInstance, { text }: Messages): string {
  const label = prototype?.label?.text;
  const number = index + 1;
  return label ? text("instance", { number, count, label }) : text("instanceEmpty", { number, count });
}

const CHANGE_MESSAGES = {
  expand: "rowExpanded",
  collapse: "rowCollapsed",
  "expand siblings": "rowSiblingsExpanded",
} as const;

/** The one selection that the tree, the viewport and the details share. */
export const selectionOf = slice((scene: OpenScene) => {
  const { store, queries, commandQueue, viewer } = scene;
  const { announcer } = viewer;
  const treeAfter = prefetchTrees(scene);

  async function apply(move: TreeMove): Promise<void> {
    const { to, change } = move;
    if (!to) return;
    // A row that is already shown needs no worker, which may be busy decoding geometry.
    const row = change ? undefined : ownRow(scene.state.tree, to);
    if (row) return store.setState({ current: to, selected: row.prim, instance: null });
    const tree = await treeAfter(scene.state.tree, move);
    const current = ownRow(tree, to)?.path ?? tree.revealed ?? tree.first;
    store.setState({ tree, current, selected: tree.revealed, instance: null });
  }

  async function followTreeView(): Promise<void> {
    const kind = viewer.state.preferences.treeView;
    if (scene.state.tree.view.kind === kind) return;
    const tree = await queries.tree({ kind, reveal: scene.state.selected });
    store.setState({ tree, current: tree.revealed ?? tree.first });
  }

  scene.watch(
    () => [viewer.state.preferences.treeView],
    () => commandQueue.run(followTreeView),
  );

  function selectedLabel(): string | undefined {
    const { tree, current, selected } = scene.state;
    const row = selected === null ? undefined : rowAt(tree, current);
    return row && (liveLabels(scene.activeCues).get(row.path) ?? row.label).text;
  }

  function clear({ isQuiet = false } = {}): Promise<void> {
    return commandQueue.run(() => {
      if (scene.state.selected === null) return;
      store.setState({ selected: null, instance: null });
      if (!isQuiet) announcer.status("selection", ({ text }) => [text("selectionCleared")]);
    });
  }

  return {
    clear,
    move: (move: TreeMove) => commandQueue.run(() => apply(move)),

    /** Moves from whichever row is current once earlier commands have run. */
    step: (step: (row: Row, tree: Tree) => TreeMove | Promise<TreeMove>) =>
      commandQueue.run(async () => {
        const { tree, current } = scene.state;
        const row = rowAt(tree, current);
        if (!row) return;
        const move = step(row, tree);
        await apply(move instanceof Promise ? await move : move);
      }),

    /** Opens or closes a row from a button, which has the focus, so the speech queue says what happened. */
    change: (to: Path, change: keyof typeof CHANGE_MESSAGES) =>
      commandQueue.run(async () => {
        await apply({ to, change });
        const label = selectedLabel();
        if (label === undefined) return;
        announcer.status("selection", ({ text }) => [text(CHANGE_MESSAGES[change], { label })]);
      }),

    /** Selects from outside the tree. Focus stays where it is, so no row speaks and the speech queue must. */
    pick(picked: Picked | null): Promise<void> {
      if (picked === null) return clear();
      const { path, instance: index } = picked;
      return commandQueue.run(async () => {
        const { time } = viewer.state.playback;
        const instance = index === undefined ? null : await queries.instance(path, index, time);
        const isStepping = instance !== null && scene.state.selected === path;
        if (!isStepping) await apply({ to: path });
        store.setState({ instance });
        const label = selectedLabel();
        if (label === undefined) return;
        announcer.status("selection", (messages) => [
          !isStepping && messages.text("picked", { label }),
          instance && messages.text("sentence", { text: instanceText(instance, messages) }),
        ]);
      });
    },
  };
});
