import { AudioLines } from "lucide-react";
import { type ReactNode, useContext } from "react";
import type { SceneWords } from "../../narration/index.ts";
import { ErrorBoundary } from "../components/error-boundary.tsx";
import { IsEmbedded } from "../components/heading.tsx";
import { PlainBlock } from "../components/plain-block.tsx";
import { useMessages, useViewer, useViewerState } from "../core/state/hooks.ts";
import { EditingSlot, EditToggle } from "../features/editing/editing-slot.tsx";
import { OpenButton } from "../features/opening/open-button.tsx";
import { SceneHeading } from "../features/opening/scene-heading.tsx";
import { ProblemsPanel } from "../features/problems/problems-panel.tsx";
import { LanguageChooser } from "../features/settings/language-chooser.tsx";
import { TreePanel } from "../features/tree/tree-panel.tsx";
import { PicturePanel } from "../features/viewport/viewport-panel.tsx";
import { Later } from "./deferred.tsx";
import { KeyboardHelp } from "./dialog-buttons.tsx";
import { SettingsButton } from "./settings-button.tsx";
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
        <Later>{(parts) => <parts.ExplorePanel />}</Later>
        <Later>{(parts) => <parts.TimelinePanel />}</Later>
      </div>
      {editing && <EditingSlot mode={editing} />}
      <div className="column last">
        <ErrorBoundary>
          <Later>{(parts) => <parts.DetailsPanel />}</Later>
        </ErrorBoundary>
        <ErrorBoundary>
          <Later>{(parts) => <parts.TranscriptPanel />}</Later>
        </ErrorBoundary>
        <ProblemsPanel />
      </div>
    </PlainBlock>
  );
}
