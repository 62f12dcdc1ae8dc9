import { type ReactNode, useState } from "react";
import type { SceneWords } from "../../narration/index.ts";
import { EditingSlot, EditToggle } from "../editing/editing-slot.tsx";
import { PlainBlock } from "../page/plain-block.tsx";
import { SceneHeading } from "../page/scene-heading.tsx";
import { PicturePanel } from "../picture/picture-panel.tsx";
import { ErrorBoundary } from "../recovery/error-boundary.tsx";
import { useViewer, useViewerState } from "../state/viewer-context.ts";
import { canPlay, TimelinePanel } from "../timeline/timeline-panel.tsx";
import { TreePanel } from "../tree/tree-panel.tsx";
import { ToolDrawer, type ToolRequest } from "./tool-drawer.tsx";
import { DETAILS } from "./tools.tsx";

/** For an article: few tab stops, and the rest in a drawer. `children` are the notices, or stand in for a scene. */
export function CompactLayout({ children }: { children: ReactNode }) {
  const words = useViewerState((state) => state.overview?.words);
  return (
    <>
      {children}
      {words && <OpenScene words={words} />}
    </>
  );
}

function OpenScene({ words }: { words: SceneWords }) {
  const { editing } = useViewer();
  const hasTimeline = useViewerState(canPlay);
  const [request, setRequest] = useState<ToolRequest>(null);
  return (
    <PlainBlock className="workspace">
      <div className="compact-head">
        <SceneHeading words={words} />
        {editing && <EditToggle mode={editing} />}
      </div>
      <PlainBlock className="compact-body">
        <div className="compact-stage">
          <ErrorBoundary>
            <PicturePanel brief />
          </ErrorBoundary>
          {hasTimeline && <TimelinePanel brief />}
        </div>
        <TreePanel brief onDetails={() => setRequest({ tool: DETAILS })} />
        <ErrorBoundary>
          <ToolDrawer request={request} onRequest={setRequest} />
        </ErrorBoundary>
      </PlainBlock>
      {editing && <EditingSlot mode={editing} />}
    </PlainBlock>
  );
}
