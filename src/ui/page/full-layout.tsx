import { AudioLines } from "lucide-react";
import { type ReactNode, useContext } from "react";
import type { SceneWords } from "../../narration/index.ts";
import { DetailsPanel } from "../details/details-panel.tsx";
import { EditingSlot, EditToggle } from "../editing/editing-slot.tsx";
import { ExplorePanel } from "../explore/explore-panel.tsx";
import { OpenButton } from "../opening/open-button.tsx";
import { PicturePanel } from "../picture/picture-panel.tsx";
import { SettingsButton } from "../preferences/settings-dialog.tsx";
import { ErrorBoundary } from "../recovery/error-boundary.tsx";
import { useMessages, useViewer, useViewerState } from "../state/viewer-context.ts";
import { TimelinePanel } from "../timeline/timeline-panel.tsx";
import { TranscriptPanel } from "../transcript/transcript-panel.tsx";
import { TreePanel } from "../tree/tree-panel.tsx";
import { IsEmbedded } from "./embedding.tsx";
import { KeyboardHelp } from "./keyboard-help.tsx";
import { LanguageChooser } from "./language-chooser.tsx";
import { PlainBlock } from "./plain-block.tsx";
import { ProblemsPanel } from "./problems-panel.tsx";
import { SceneHeading } from "./scene-heading.tsx";
import { SkipLinks } from "./skip-links.tsx";

/** Every panel at once. `children` are the notices, or what stands in for a scene. */
export function FullLayout({ children }: { children: ReactNode }) {
  const { text } = useMessages();
  const words = useViewerState((state) => state.overview?.words);
  const { editing } = useViewer();
  const embedded = useContext(IsEmbedded);
  const Masthead = embedded ? "div" : "header";
  const Content = embedded ? "div" : "main";
  return (
    <>
      {words && <SkipLinks />}
      <Masthead className="masthead">
        <p className="brand">
          <AudioLines aria-hidden />
          <span>{text("productName")}</span>
        </p>
        {!embedded && <OpenButton kind="openFile" />}
        {!embedded && <OpenButton kind="openFolder" />}
        {words && editing && <EditToggle mode={editing} />}
        <LanguageChooser />
        <KeyboardHelp />
        <SettingsButton />
      </Masthead>
      <Content className="content">
        {children}
        {words && (
          <ErrorBoundary>
            <OpenScene words={words} />
          </ErrorBoundary>
        )}
      </Content>
    </>
  );
}

function OpenScene({ words }: { words: SceneWords }) {
  const { editing } = useViewer();
  const isEditing = useViewerState((state) => state.isEditing);
  return (
    <PlainBlock className={isEditing ? "workspace is-editing" : "workspace"}>
      <SceneHeading words={words} />
      <div className="column first">
        <TreePanel />
      </div>
      <div className="column middle">
        <ErrorBoundary>
          <PicturePanel />
        </ErrorBoundary>
        <ExplorePanel />
        <TimelinePanel />
      </div>
      {editing && <EditingSlot mode={editing} />}
      <div className="column last">
        <ErrorBoundary>
          <DetailsPanel />
        </ErrorBoundary>
        <ErrorBoundary>
          <TranscriptPanel />
        </ErrorBoundary>
        <ProblemsPanel />
      </div>
    </PlainBlock>
  );
}
