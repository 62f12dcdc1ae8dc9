import type { Path } from "../../../../usd/index.ts";
import type { NamedNetwork } from "../../../../worker/queries/graph-queries.ts";
import type { GraphEntry } from "./entries.ts";

/** A node or backdrop, or one of its lines. */
export interface GraphRow {
  readonly id: string;
  readonly line?: number | undefined;
}

/** Where the user is in a network. The list and the diagram both show it. */
export interface Walk {
  readonly at: GraphRow;
  readonly expanded: ReadonlySet<string>;
  /** The rows from which connections were followed, oldest first. */
  readonly history: readonly GraphRow[];
}

const itemAt = ({ nodes, backdrops }: NamedNetwork, id: string) =>
  nodes.find((node) => node.id === id) ?? backdrops.find(({ path }) => path === id);

export const graphAt = (network: NamedNetwork, { id }: GraphRow): Path =>
  itemAt(network, id)?.graph ?? network.root;

/** On the selected prim's own node, else on the outputs. */
export function startWalk(network: NamedNetwork, selected: Path): Walk {
  const id =
    [`${selected}.outputs`, selected].find((each) => itemAt(network, each)) ?? network.nodes[0]?.id ?? "";
  const open = network.nodes.filter(({ hints }) => hints.expansion === "open").map((node) => node.id);
  return { at: { id }, expanded: new Set([id, ...open]), history: [] };
}

function setExpanded(walk: Walk, id: string, isExpanded: boolean): Walk {
  const expanded = new Set(walk.expanded);
  if (isExpanded) expanded.add(id);
  else expanded.delete(id);
  return { ...walk, expanded };
}

export function follow(walk: Walk, id: string): Walk {
  return { ...setExpanded(walk, id, true), at: { id }, history: [...walk.history, walk.at] };
}

/** Follows a line, or opens or closes a node. */
export function activate(walk: Walk, entries: readonly GraphEntry[]): Walk {
  const { id, line } = walk.at;
  if (line === undefined) return setExpanded(walk, id, !walk.expanded.has(id));
  const to = entries.find((entry) => entry.id === id)?.lines[line]?.to;
  return to ? follow(walk, to) : walk;
}

type Move = (walk: Walk, entries: readonly GraphEntry[]) => Walk;

/** The rows that are shown, in order. */
export const rowsOf = (walk: Walk, entries: readonly GraphEntry[]) =>
  entries.flatMap(({ id, lines }): GraphRow[] => [
    { id },
    ...(walk.expanded.has(id) ? lines.map((_, line) => ({ id, line })) : []),
  ]);

export const MOVES = {
  activate,
  expand(walk, entries) {
    const { id, line } = walk.at;
    if (line !== undefined || !entries.find((entry) => entry.id === id)?.lines.length) return walk;
    return walk.expanded.has(id) ? { ...walk, at: { id, line: 0 } } : setExpanded(walk, id, true);
  },
  collapse(walk) {
    const { id, line } = walk.at;
    return line === undefined ? setExpanded(walk, id, false) : { ...walk, at: { id } };
  },
  back(walk) {
    const at = walk.history.at(-1);
    return at ? { ...setExpanded(walk, at.id, true), at, history: walk.history.slice(0, -1) } : walk;
  },
} satisfies Record<string, Move>;
