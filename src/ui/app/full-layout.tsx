import { AudioLines } from "lucide-react";
import { type ReactNode, useContext } from "react";
import { ErrorBoundary } from "../components/error-boundary.tsx";
import { IsEmbedded } from "../components/heading.tsx";
import { PlainBlock } from "../components/plain-block.tsx";
import { useMessages, useViewer, useViewerState } from "../core/state/hooks.ts";
import { EditToggle } from "../features/editing/editing-slot.tsx";
import { useEditingMode } from "../features/editing/state/editing-mode.ts";
import { OpenButton } from "../features/opening/open-button.tsx";
import { SceneHeading } from "../features/opening/scene-heading.tsx";
import { LanguageChooser } from "../features/settings/language-chooser.tsx";
import { HelpButton, SettingsButton } from "./dialog-buttons.tsx";
import { PanelList, usePanelFocus } from "./panel-list.tsx";
import { PANELS, type PanelDefinition } from "./panels.tsx";
import { SkipLinks } from "./skip-links.tsx";

/** Every panel at once. `children` are the notices, or what stands in for a scene. */
export function FullLayout({ children }: { children: ReactNode }) {
  const { text } = useMessages();
  const hasScene = useViewerState((state) => state.scene !== null);
  const { canEdit } = useViewer();
  const embedded = useContext(IsEmbedded);
  const Masthead = embedded ? "div" : "header";
  const Content = embedded ? "div" : "main";
  return (
    <>
      {hasScene && <SkipLinks />}
      <Masthead>
        <PlainBlock className="masthead">
          <p className="brand">
            <AudioLines aria-hidden />
            <span>{text("productName")}</span>
          </p>
          {!embedded && <OpenButton kind="openFile" />}
          {!embedded && <OpenButton kind="openFolder" />}
          {hasScene && canEdit && <EditToggle />}
          <LanguageChooser />
          <HelpButton />
          <SettingsButton />
        </PlainBlock>
      </Masthead>
      <Content className="content">
        {children}
        {hasScene && (
          <ErrorBoundary>
            <Workspace />
          </ErrorBoundary>
        )}
      </Content>
    </>
  );
}

const column = (name: PanelDefinition["column"]) => (
  <PanelList panels={PANELS.filter((panel) => panel.column === name)} isCompact={false} />
);

function Workspace() {
  const isEditing = useEditingMode((state) => state.isEditing);
  const workspace = usePanelFocus();
  return (
    <PlainBlock ref={workspace} className={isEditing ? "workspace is-editing" : "workspace"}>
      <SceneHeading />
      <div className="column first">{column("first")}</div>
      <div className="column middle">{column("middle")}</div>
      {column("editor")}
      <div className="column last">{column("last")}</div>
    </PlainBlock>
  );
}
