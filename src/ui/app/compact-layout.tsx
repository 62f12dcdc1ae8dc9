import type { ReactNode } from "react";
import { ErrorBoundary } from "../components/error-boundary.tsx";
import { PlainBlock } from "../components/plain-block.tsx";
import { useViewer, useViewerState } from "../core/state/hooks.ts";
import { EditToggle } from "../features/editing/editing-slot.tsx";
import { SceneHeading } from "../features/opening/scene-heading.tsx";
import { PanelList, usePanelFocus, usePanels } from "./panel-list.tsx";
import type { PanelDefinition } from "./panels.tsx";
import { isInDrawer, ToolDrawer } from "./tool-drawer.tsx";

/** For an article: few tab stops, and the rest in a drawer. `children` are the notices, or stand in for a scene. */
export function CompactLayout({ children }: { children: ReactNode }) {
  const hasScene = useViewerState((state) => state.scene !== null);
  return (
    <>
      {children}
      {hasScene && <Workspace />}
    </>
  );
}

function Workspace() {
  const { canEdit } = useViewer();
  const workspace = usePanelFocus();
  const panels = usePanels(({ isUseful }, scene) => isUseful?.(scene) ?? true);
  const at = (place: PanelDefinition["compact"]) => (
    <PanelList panels={panels.filter(({ compact }) => compact === place)} isCompact />
  );
  return (
    <PlainBlock ref={workspace} className="workspace">
      <div className="compact-head">
        <SceneHeading />
        {canEdit && <EditToggle />}
      </div>
      <PlainBlock className="compact-body">
        <div className="compact-stage">{at("stage")}</div>
        {at("side")}
        <ErrorBoundary>
          <ToolDrawer panels={panels.filter(isInDrawer)} />
        </ErrorBoundary>
      </PlainBlock>
      {at("below")}
    </PlainBlock>
  );
}
