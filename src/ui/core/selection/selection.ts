import type { Picked } from "../../../scene/index.ts";
import type { Clock } from "../../../speech/index.ts";
import type { Path } from "../../../usd/index.ts";
import type { SceneClient } from "../../../worker/client.ts";
import type { Announcer } from "../state/announcer.ts";
import type { Turns } from "../state/command-queue.ts";
import { type ViewerStore, watch } from "../state/open-scene.ts";
import { instanceText } from "./instance-text.ts";
import { liveLabels } from "./live-labels.ts";
import { ownRow, rowAt, TREE_KEYS, type TreeMove } from "./tree-moves.ts";
import { forecastTrees } from "./tree-prefetch.ts";

/** After a pause this long, a letter starts a new search. */
const TYPING_PAUSE_MS = 1000;

const CHANGE_MESSAGES = {
  expand: "rowExpanded",
  collapse: "rowCollapsed",
  "expand siblings": "rowSiblingsExpanded",
} as const;

/** Owns the one selection that the tree, the picture and the details share. */
export function createTreeNavigator(store: ViewerStore, announcer: Announcer, turns: Turns, clock: Clock) {
  const treeAfter = forecastTrees(store);
  let typing = { typed: "", at: -Infinity };
  const isTyping = () => clock.now() - typing.at < TYPING_PAUSE_MS;

  async function apply(client: SceneClient, move: TreeMove): Promise<void> {
    const { to, change } = move;
    const { tree: shown } = store.getState();
    if (!to || !shown) return;
    // A row that is already shown needs no worker, which may be busy decoding geometry.
    const row = change ? undefined : ownRow(shown, to);
    if (row) return store.setState({ current: to, selected: row.prim, instance: null });
    const tree = await treeAfter(client, shown, move);
    const current = ownRow(tree, to)?.path ?? tree.revealed ?? tree.first;
    store.setState({ tree, current, selected: tree.revealed, instance: null });
  }

  async function changeView(client: SceneClient): Promise<void> {
    const { tree: shown, selected, preferences } = store.getState();
    if (!shown || shown.view.kind === preferences.treeView) return;
    const tree = await client.queries.tree({ kind: preferences.treeView, reveal: selected });
    store.setState({ tree, current: tree.revealed ?? tree.first });
  }

  watch(store, ["preferences"], () => turns.take(changeView));

  function typeAhead(typed: string): Promise<void> {
    typing = { typed, at: clock.now() };
    return turns.take(async (client) => {
      const { tree, current: from, activeCues } = store.getState();
      if (!tree || !from) return;
      const labels = liveLabels(activeCues);
      const to = await client.queries.findRow({ typed, from, view: tree.view, labels });
      await apply(client, { to });
    });
  }

  function selectedLabel(): string | undefined {
    const { tree, current, selected, activeCues } = store.getState();
    const row = selected === null ? undefined : rowAt(tree, current);
    return row && (liveLabels(activeCues).get(row.path) ?? row.label).text;
  }

  function clearSelection(): Promise<void> {
    return turns.take(() => {
      if (store.getState().selected === null) return;
      store.setState({ selected: null, instance: null });
      announcer.status("selection", ({ text }) => [text("selectionCleared")]);
    });
  }

  return {
    move: (move: TreeMove) => turns.take((client) => apply(client, move)),
    isTyping,

    /** Opens or closes a row from a button, which has the focus, so the queue says what happened. */
    change(to: Path, change: keyof typeof CHANGE_MESSAGES): Promise<void> {
      return turns.take(async (client) => {
        await apply(client, { to, change });
        const label = selectedLabel();
        if (label === undefined) return;
        announcer.status("selection", ({ text }) => [text(CHANGE_MESSAGES[change], { label })]);
      });
    },

    /** Undefined if the key is not one of the tree's. */
    press(key: string): Promise<void> | undefined {
      const soFar = isTyping() ? typing.typed : "";
      const rule = key === " " && soFar ? undefined : TREE_KEYS.get(key);
      if (!rule && [...key].length === 1) return typeAhead(soFar + key);
      if (key === "Escape") return clearSelection();
      if (!rule) return undefined;
      typing = { typed: "", at: -Infinity };
      return turns.take(async (client) => {
        const { tree, current } = store.getState();
        const row = rowAt(tree, current);
        if (tree && row) await apply(client, rule(row, tree));
      });
    },

    /** Selects from outside the tree. Focus stays where it is, so no row speaks and the queue must. */
    pick(picked: Picked | null): Promise<void> {
      if (picked === null) return clearSelection();
      const { path, instance: index } = picked;
      return turns.take(async (client) => {
        const { time } = store.getState().playback;
        const instance = index === undefined ? null : await client.queries.instance(path, index, time);
        const isStepping = instance !== null && store.getState().selected === path;
        if (!isStepping) await apply(client, { to: path });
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
}
