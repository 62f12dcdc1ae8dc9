import { type ListTarget, listCommands } from "../../../core/commands/list-commands.ts";
import type { Command, Scope } from "../../../core/state/feature.ts";

/** The list of a graph's nodes. Its moves are downloaded with the graph, so the list hands them over. */
export interface GraphList extends ListTarget {
  act(move: "expand" | "collapse" | "activate" | "back"): void;
}

export const GRAPH_LIST: Scope<GraphList> = { heading: "helpGraph", isMirrored: true };
/** The panel around it, whose target closes it. */
export const GRAPH_PANEL: Scope<() => void> = { heading: "helpGraph" };

const listKeys: readonly Command<GraphList>[] = [
  ...listCommands(GRAPH_LIST, { help: { step: "helpGraphMove" } }),
  { scope: GRAPH_LIST, keys: ["ArrowRight"], help: "helpGraphExpand", run: (_, list) => list.act("expand") },
  { scope: GRAPH_LIST, keys: ["ArrowLeft"], run: (_, list) => list.act("collapse") },
  {
    scope: GRAPH_LIST,
    keys: ["Enter"],
    aliases: ["Space"],
    help: "helpGraphFollow",
    run: (_, list) => list.act("activate"),
  },
  { scope: GRAPH_LIST, keys: ["Backspace"], help: "helpGraphBack", run: (_, list) => list.act("back") },
];
const close: Command<() => void> = {
  scope: GRAPH_PANEL,
  keys: ["Escape"],
  label: "close",
  run: (_, close) => close(),
};

export const GRAPH_COMMANDS = [...listKeys, close];
