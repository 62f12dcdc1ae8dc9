import { ChevronsDownUp, ChevronsUpDown, CornerLeftUp, Info, ListTree, X } from "lucide-react";
import type { MouseEvent } from "react";
import { IconButton } from "../../components/icon-button.tsx";
import { rowAt } from "../../core/selection/tree-moves.ts";
import { useMessages, useViewer, useViewerState } from "../../core/state/hooks.ts";

function goToDetails({ currentTarget }: MouseEvent): void {
  currentTarget.closest(".stagevoice")?.querySelector<HTMLElement>(".panel.details h2")?.focus();
}

/** The tree's keys as buttons, for a touch screen. They act on the current row. */
export function RowActions({ onDetails }: { onDetails: (() => void) | undefined }) {
  const { tree } = useViewer();
  const { text } = useMessages();
  const row = useViewerState((state) => rowAt(state.tree, state.current));
  const hasSelection = useViewerState((state) => state.selected !== null);
  if (!row) return null;
  const { path, parent, expanded } = row;
  return (
    <fieldset className="panel-tools row-actions" aria-label={text("rowActions", { label: row.label.text })}>
      <IconButton
        icon={expanded ? ChevronsDownUp : ChevronsUpDown}
        label={text(expanded ? "rowCollapse" : "rowExpand")}
        aria-disabled={expanded === undefined}
        onClick={() => expanded !== undefined && tree.change(path, expanded ? "collapse" : "expand")}
      />
      <IconButton
        icon={ListTree}
        label={text("helpTreeSiblings")}
        onClick={() => tree.change(path, "expand siblings")}
      />
      <IconButton
        icon={CornerLeftUp}
        label={text("rowParent")}
        aria-disabled={parent === null}
        onClick={() => parent !== null && tree.pick({ path: parent })}
      />
      <IconButton
        icon={X}
        label={text("helpTreeEscape")}
        aria-disabled={!hasSelection}
        onClick={() => tree.pick(null)}
      />
      <IconButton icon={Info} label={text("rowDetails")} onClick={onDetails ?? goToDetails} />
    </fieldset>
  );
}
