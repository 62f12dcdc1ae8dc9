import {
  type FocusEvent,
  type KeyboardEvent,
  type MouseEvent,
  useLayoutEffect,
  useMemo,
  useRef,
} from "react";
import { isIncomplete } from "../../../worker/client.ts";
import { Later } from "../../app/deferred.tsx";
import { Panel } from "../../components/panel.tsx";
import { scrollToRow } from "../../components/scroll-to-row.ts";
import { rowAt } from "../../core/selection/tree-moves.ts";
import { useMessages, useViewer, useViewerState } from "../../core/state/hooks.ts";
import { isCommand, pressShiftKey } from "../playback/commands.ts";
import { RowActions } from "./row-actions.tsx";
import { Branch, listsByParent } from "./tree-branch.tsx";
import { TreePager } from "./tree-pager.tsx";
import { ViewSwitch } from "./view-switch.tsx";

interface Props {
  /** Leaves out the search and the choice of view. */
  readonly brief?: boolean;
  /** Opens the details, where they aren't always there. */
  readonly onDetails?: () => void;
}

export function TreePanel({ brief = false, onDetails }: Props) {
  const { text } = useMessages();
  const lacksLayers = useViewerState((state) => isIncomplete(state.problems));
  const isEmpty = useViewerState((state) => !state.tree?.first);
  return (
    <Panel name="objects" heading={text("treeHeading")}>
      {!brief && (
        <Later meanwhile={<div className="search is-coming" />}>{(parts) => <parts.SearchPanel />}</Later>
      )}
      {!brief && !isEmpty && <ViewSwitch />}
      {isEmpty ? (
        <p className="placeholder">{text(lacksLayers ? "nothingLoaded" : "treeEmpty")}</p>
      ) : (
        <SceneTree />
      )}
      <TreePager />
      <RowActions onDetails={onDetails} />
    </Panel>
  );
}

function SceneTree() {
  const viewer = useViewer();
  const { text } = useMessages();
  const entries = useViewerState((state) => state.tree?.entries);
  const current = useViewerState((state) => rowAt(state.tree, state.current)?.path ?? null);
  const selected = useViewerState((state) => (state.selected === null ? null : current));
  const lists = useMemo(() => listsByParent(entries ?? []), [entries]);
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
    // AltGr, which types letters on many keyboards, arrives as Control and Alt.
    if (isCommand(event) && !event.getModifierState("AltGraph")) return;
    // Shift may still be down for the space in a name that is being typed.
    if (!(event.key === " " && viewer.tree.isTyping()) && pressShiftKey(event, viewer)) return;
    const pressed = viewer.tree.press(event.key);
    if (pressed) event.preventDefault();
    if (event.key === "Enter") pressed?.then(() => viewer.picture.moveCamera("frameSelection"));
  }

  /** A screen reader's own cursor can put focus on any row. */
  function onFocus({ target }: FocusEvent<HTMLElement>) {
    const to = target.dataset.row;
    const { tree, current } = viewer.store.getState();
    if (to && to !== rowAt(tree, current)?.path && !isClicking.current) viewer.tree.move({ to });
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
    viewer.tree.move(toggles ? { to, change: expanded === "true" ? "collapse" : "expand" } : { to });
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
