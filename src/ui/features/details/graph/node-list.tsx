import {
  ArrowLeft,
  ArrowRight,
  ChevronRight,
  CornerDownRight,
  Dot,
  type LucideIcon,
  Unlink,
} from "lucide-react";
import { type KeyboardEvent, type MouseEvent, type RefObject, useId } from "react";
import { RichText } from "../../../components/rich-text.tsx";
import { pressKey } from "../../../core/commands/dispatch.ts";
import { useScene } from "../../../core/state/hooks.ts";
import { GRAPH_LIST } from "./commands.ts";
import type { GraphEntry, Line } from "./entries.ts";
import { activate, type GraphRow, MOVES, rowsOf, type Walk } from "./walk.ts";

/** Upstream is to the left in the diagram. */
const LINE_ICONS: Record<Line["kind"], LucideIcon> = {
  inside: CornerDownRight,
  member: CornerDownRight,
  upstream: ArrowLeft,
  downstream: ArrowRight,
  dangling: Unlink,
  setting: Dot,
};

interface Props {
  readonly ref: RefObject<HTMLDivElement | null>;
  readonly label: string;
  readonly hintId: string;
  readonly entries: readonly GraphEntry[];
  readonly walk: Walk;
  readonly onWalk: (walk: Walk) => void;
}

function rowOf(target: EventTarget): GraphRow | undefined {
  const { node, line } =
    (target instanceof Element && target.closest<HTMLElement>("[data-node]")?.dataset) || {};
  return node === undefined ? undefined : { id: node, line: line === undefined ? undefined : Number(line) };
}

export function NodeList({ ref, label, hintId, entries, walk, onWalk }: Props) {
  const scene = useScene();

  /** A screen reader's own cursor can put focus on any row, so keys act on the row that they reach. */
  function onKeyDown(event: KeyboardEvent) {
    const at = rowOf(event.target) ?? walk.at;
    const rows = rowsOf(walk, entries);
    pressKey(scene, GRAPH_LIST, event, {
      index: rows.findIndex(({ id, line }) => id === at.id && line === at.line),
      count: rows.length,
      moveTo: (index) => onWalk({ ...walk, at: rows[index] ?? at }),
      act: (move) => onWalk(MOVES[move]({ ...walk, at }, entries)),
    });
  }

  function onClick({ target }: MouseEvent) {
    const at = rowOf(target);
    if (at) onWalk(activate({ ...walk, at }, entries));
  }

  return (
    <div
      ref={ref}
      className="node-list"
      role="tree"
      aria-label={label}
      aria-describedby={hintId}
      onKeyDown={onKeyDown}
      onClick={onClick}
    >
      {entries.map((entry, index) => (
        <NodeRows key={entry.id} entry={entry} position={index + 1} count={entries.length} walk={walk} />
      ))}
    </div>
  );
}

function NodeRows({
  entry,
  position,
  count,
  walk,
}: {
  entry: GraphEntry;
  position: number;
  count: number;
  walk: Walk;
}) {
  const id = useId();
  const isExpanded = walk.expanded.has(entry.id);
  const isAt = (line?: number) => walk.at.id === entry.id && walk.at.line === line;
  return (
    <>
      <div
        className="node-row"
        role="treeitem"
        data-node={entry.id}
        tabIndex={isAt() ? 0 : -1}
        aria-selected={isAt()}
        aria-labelledby={`${id}name`}
        aria-describedby={`${id}about`}
        aria-level={1}
        aria-posinset={position}
        aria-setsize={count}
        aria-expanded={entry.lines.length > 0 ? isExpanded : undefined}
      >
        {entry.lines.length > 0 ? <ChevronRight aria-hidden /> : <Dot aria-hidden />}
        <span>
          <b id={`${id}name`}>
            <RichText words={entry.name} />
          </b>
          <span id={`${id}about`} className="line muted">
            <RichText words={entry.about} />
          </span>
        </span>
      </div>
      {isExpanded &&
        [...entry.lines.entries()].map(([line, { kind, words, to }]) => {
          const Icon = LINE_ICONS[kind];
          return (
            <div
              key={line}
              className="node-row"
              role="treeitem"
              data-node={entry.id}
              data-line={line}
              data-leads={to && ""}
              tabIndex={isAt(line) ? 0 : -1}
              aria-selected={isAt(line)}
              aria-level={2}
              aria-posinset={line + 1}
              aria-setsize={entry.lines.length}
            >
              <Icon aria-hidden />
              <span>
                <RichText words={words} />
              </span>
            </div>
          );
        })}
    </>
  );
}
