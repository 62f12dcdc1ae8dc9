import { type ReactNode, useState } from "react";
import type { SceneWords } from "../../narration/index.ts";
import { ErrorBoundary } from "../components/error-boundary.tsx";
import { PlainBlock } from "../components/plain-block.tsx";
import { useViewer, useViewerState } from "../core/state/hooks.ts";
import { EditingSlot, EditToggle } from "../features/editing/editing-slot.tsx";
import { SceneHeading } from "../features/opening/scene-heading.tsx";
import { canPlay, TimelinePanel } from "../features/playback/timeline-panel.tsx";
import { TreePanel } from "../features/tree/tree-panel.tsx";
import { PicturePanel } from "../features/viewport/viewport-panel.tsx";
import { DETAILS } from "./panels.tsx";
import { ToolDrawer, type ToolRequest } from "./tool-drawer.tsx";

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
