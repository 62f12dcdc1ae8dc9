import { AudioLines, Box, Upload } from "lucide-react";
import { useEffect, useId } from "react";
import type { SceneWords } from "../../narration/index.ts";
import { DetailsPanel } from "../details/details-panel.tsx";
import { LoadNotices } from "../opening/load-notices.tsx";
import { OpenButton } from "../opening/open-button.tsx";
import { RootDialog } from "../opening/root-dialog.tsx";
import { useFileDrop } from "../opening/use-file-drop.ts";
import { PicturePanel } from "../picture/picture-panel.tsx";
import type { Viewer } from "../state/viewer.ts";
import { useMessages, useViewerState, ViewerContext } from "../state/viewer-context.ts";
import { TimelinePanel } from "../timeline/timeline-panel.tsx";
import { TreePanel } from "../tree/tree-panel.tsx";
import { KeyboardHelp } from "./keyboard-help.tsx";
import { LanguageChooser } from "./language-chooser.tsx";
import { LiveRegions } from "./live-regions.tsx";
import { PanelIdPrefix } from "./panel.tsx";
import { ProblemsPanel } from "./problems-panel.tsx";
import { SkipLinks } from "./skip-links.tsx";
import { Words } from "./words.tsx";

export function ViewerPage({ viewer }: { viewer: Viewer }) {
  return (
    <ViewerContext value={viewer}>
      <PanelIdPrefix value={useId()}>
        <Layout />
      </PanelIdPrefix>
    </ViewerContext>
  );
}

function Layout() {
  const { text, lang } = useMessages();
  const words = useViewerState((state) => state.overview?.words);
  const { isOver, dropProps } = useFileDrop();
  return (
    <div className="stagevoice" lang={lang} {...dropProps}>
      <div className="page">
        {words && <SkipLinks />}
        <header>
          <p className="brand">
            <AudioLines aria-hidden />
            <span>{text("productName")}</span>
          </p>
          <OpenButton kind="openFile" />
          <OpenButton kind="openFolder" />
          <LanguageChooser />
          <KeyboardHelp />
        </header>
        <main>
          <LoadNotices />
          {words ? <OpenScene words={words} /> : <NoScene />}
        </main>
      </div>
      <RootDialog />
      {isOver && (
        <p className="drop-target">
          <Upload aria-hidden />
          {text("dropHere")}
        </p>
      )}
      <LiveRegions />
    </div>
  );
}

function OpenScene({ words }: { words: SceneWords }) {
  const client = useViewerState((state) => state.client);
  useEffect(() => {
    if (client) performance.mark("stagevoice:tree");
  }, [client]);
  return (
    <div className="workspace">
      <div className="scene-words">
        <h1 tabIndex={-1}>
          <Words words={words.label} />
        </h1>
        {words.description && (
          <p>
            <Words words={words.description} />
          </p>
        )}
      </div>
      <div className="column first">
        <TreePanel />
      </div>
      <div className="column middle">
        <PicturePanel />
        <TimelinePanel />
      </div>
      <div className="column last">
        <DetailsPanel />
        <ProblemsPanel />
      </div>
    </div>
  );
}

function NoScene() {
  const { text } = useMessages();
  const isLoading = useViewerState((state) => state.loading !== null);
  return (
    <div className="no-scene">
      <Box aria-hidden />
      <h1 tabIndex={-1}>{text(isLoading ? "emptyLoading" : "emptyTitle")}</h1>
      {!isLoading && <p className="muted">{text("emptyText")}</p>}
    </div>
  );
}
