import type { ReactNode } from "react";
import {
  type FocusEvent,
  type KeyboardEvent,
  type MouseEvent,
  useLayoutEffect,
  useMemo,
  useRef,
} from "react";
import { CommandButtons } from "../../components/command-button.tsx";
import type { PanelProps } from "../../components/panel.tsx";
import { Panel } from "../../components/panel.tsx";
import { scrollToRow } from "../../components/scroll-to-row.ts";
import { pressKey } from "../../core/commands/dispatch.ts";
import { LISTENING } from "../../core/playback/transport.ts";
import { absence } from "../../core/problems/absence.ts";
import { selectionOf } from "../../core/selection/selection.ts";
import { rowAt } from "../../core/selection/tree-moves.ts";
import { useMessages, useScene, useSceneState } from "../../core/state/hooks.ts";
import { ROW_BUTTONS, TREE } from "./commands.ts";
import { Branch, listsByParent } from "./tree-branch.tsx";
import { TreePager } from "./tree-pager.tsx";
import { typeAheadOf } from "./type-ahead.ts";
import { ViewSwitch } from "./view-switch.tsx";

/** `search` stands above the tree. The compact layout keeps that, and the choice of view, in its drawer. */
export function TreePanel({ isCompact, search }: PanelProps & { search: ReactNode }) {
  const { text } = useMessages();
  const whyEmpty = useSceneState((state) => absence("treeEmpty", state.problems));
  const isEmpty = useSceneState((state) => !state.tree.first);
  return (
    <Panel name="objects" heading={text("treeHeading")}>
      {!isCompact && search}
      {!isCompact && !isEmpty && <ViewSwitch />}
      {isEmpty ? <p className="placeholder">{text(whyEmpty)}</p> : <SceneTree />}
      <TreePager />
      <RowButtons />
    </Panel>
  );
}

function RowButtons() {
  const { text } = useMessages();
  const row = useSceneState((state) => rowAt(state.tree, state.current));
  if (!row) return null;
  return (
    <fieldset className="panel-tools row-actions" aria-label={text("rowActions", { label: row.label.text })}>
      <CommandButtons commands={ROW_BUTTONS} />
    </fieldset>
  );
}

function SceneTree() {
  const scene = useScene();
  const selection = selectionOf(scene);
  const { text } = useMessages();
  const entries = useSceneState((state) => state.tree.entries);
  const current = useSceneState((state) => rowAt(state.tree, state.current)?.path ?? null);
  const selected = useSceneState((state) => (state.selected === null ? null : current));
  const lists = useMemo(() => listsByParent(entries), [entries]);
  const list = useRef<HTMLDivElement>(null);
  const isClicking = useRef(false);
  // Read before the rows change, because turning a page removes the row that has focus.
  const hadFocus = list.current?.matches(":focus-within");

  useLayoutEffect(() => {
    const row = current && entries && list.current?.querySelector<HTMLElement>('[tabindex="0"]');
    if (!row || !list.current) return;
    if (hadFocus) row.focus();
    scrollToRow(list.current, row);
  }, [current, entries, hadFocus]);

  function onKeyDown(event: KeyboardEvent) {
    // Letters search here, so of the listening keys only those with Shift get through.
    if (!typeAheadOf(scene).press(event.nativeEvent) && !pressKey(scene, LISTENING, event))
      pressKey(scene, TREE, event);
  }

  /** A screen reader's own cursor can put focus on any row. */
  function onFocus({ target }: FocusEvent<HTMLElement>) {
    const to = target.dataset.row;
    const { tree, current } = scene.state;
    if (to && to !== rowAt(tree, current)?.path && !isClicking.current) selection.move({ to });
    isClicking.current = false;
  }

  function onClick({ target }: MouseEvent) {
    isClicking.current = false;
    const row = target instanceof Element && target.closest<HTMLElement>("[data-row], [data-target]");
    if (!row) return;
    const to = row.dataset.row ?? row.dataset.target ?? null;
    const expanded = row.getAttribute("aria-expanded");
    // A phone's screen reader can only click the whole row, so a click on the selected row toggles it too.
    const toggles = expanded !== null && (target.closest(".twisty") !== null || to === selected);
    selection.move(toggles ? { to, change: expanded === "true" ? "collapse" : "expand" } : { to });
  }

  return (
    <div
      ref={list}
      className="tree"
      role="tree"
      aria-label={text("tree")}
      onKeyDown={onKeyDown}
      onFocus={onFocus}
      onMouseDown={() => {
        isClicking.current = true;
      }}
      onClick={onClick}
    >
      <Branch parent={null} lists={lists} current={current} selected={selected} />
    </div>
  );
}
