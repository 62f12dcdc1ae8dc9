import { Fragment, useDeferredValue } from "react";
import type { Path } from "../../../usd/index.ts";
import type { Gap, Row } from "../../../worker/protocol/types.ts";
import { GapRow, TreeRow } from "./tree-row.tsx";

type Lists = ReadonlyMap<Path | null, readonly (Row | Gap)[]>;

export function listsByParent(entries: readonly (Row | Gap)[]): Lists {
  const lists = new Map<Path | null, (Row | Gap)[]>();
  for (const entry of entries) {
    const list = lists.get(entry.parent);
    if (list) list.push(entry);
    else lists.set(entry.parent, [entry]);
  }
  return lists;
}

interface Props {
  readonly parent: Path | null;
  readonly lists: Lists;
  readonly current: Path | null;
  readonly selected: Path | null;
}

/** About a screenful. */
const FIRST_ROWS = 20;

/** A list that has just opened shows its first rows at once, and the others when the key has been answered. */
function useRowsInTurn(entries: readonly (Row | Gap)[], current: Path | null) {
  const isSettled = useDeferredValue(true, entries.length <= FIRST_ROWS);
  const isNeeded = (entry: Row | Gap) => entry.kind === "row" && (entry.expanded || entry.path === current);
  return isSettled || entries.findLastIndex(isNeeded) >= FIRST_ROWS ? entries : entries.slice(0, FIRST_ROWS);
}

/**
 * No row contains another, but a row's children follow it in a group and leave together. When a row's own
 * neighbour is removed, Orca takes it for the focused row, loses its place and never says "collapsed".
 */
export function Branch({ parent, ...shared }: Props) {
  return useRowsInTurn(shared.lists.get(parent) ?? [], shared.current).map((entry) =>
    entry.kind === "gap" ? (
      <GapRow key={entry.side} gap={entry} />
    ) : (
      <Fragment key={entry.path}>
        <TreeRow
          row={entry}
          isCurrent={entry.path === shared.current}
          isSelected={entry.path === shared.selected}
        />
        {entry.expanded && (
          // biome-ignore lint/a11y/useSemanticElements: a fieldset groups form controls, not rows.
          <div role="group">
            <Branch parent={entry.path} {...shared} />
          </div>
        )}
      </Fragment>
    ),
  );
}
