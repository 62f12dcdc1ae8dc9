import { AudioLines, Upload } from "lucide-react";
import { useEffect, useId } from "react";
import type { SceneWords } from "../../narration/index.ts";
import { DetailsPanel } from "../details/details-panel.tsx";
import { DraftNotices } from "../drafts/draft-notices.tsx";
import { EditingSlot, EditToggle } from "../editing/editing-slot.tsx";
import { ExplorePanel } from "../explore/explore-panel.tsx";
import { LoadNotices } from "../opening/load-notices.tsx";
import { NoScene } from "../opening/no-scene.tsx";
import { OpenButton } from "../opening/open-button.tsx";
import { RootDialog } from "../opening/root-dialog.tsx";
import { useFileDrop } from "../opening/use-file-drop.ts";
import { PicturePanel } from "../picture/picture-panel.tsx";
import { SettingsButton } from "../preferences/settings-dialog.tsx";
import type { Viewer } from "../state/viewer.ts";
import { useMessages, useViewer, useViewerState, ViewerContext } from "../state/viewer-context.ts";
import { TimelinePanel } from "../timeline/timeline-panel.tsx";
import { TranscriptPanel } from "../transcript/transcript-panel.tsx";
import { TreePanel } from "../tree/tree-panel.tsx";
import { GeneratedWords } from "./generated-words.tsx";
import { KeyboardHelp } from "./keyboard-help.tsx";
import { LanguageChooser } from "./language-chooser.tsx";
import { LiveRegionHome } from "./live-region-home.tsx";
import { PanelIdPrefix } from "./panel.tsx";
import { PlainBlock } from "./plain-block.tsx";
import { ProblemsPanel } from "./problems-panel.tsx";
import { SkipLinks } from "./skip-links.tsx";
import { useFocusAcrossScenes } from "./use-focus-across-scenes.ts";
import { Words } from "./words.tsx";

interface Props {
  readonly viewer: Viewer;
  /** A scene to offer while none is open. */
  readonly sampleUrl?: string | undefined;
  readonly layout?: "compact" | "full" | undefined;
  /** It is part of someone else's page. */
  readonly embedded?: boolean | undefined;
}

export function ViewerPage({ viewer, sampleUrl }: Props) {
  return (
    <ViewerContext value={viewer}>
      <PanelIdPrefix value={useId()}>
        <Layout sampleUrl={sampleUrl} />
      </PanelIdPrefix>
    </ViewerContext>
  );
}

function Layout({ sampleUrl }: Pick<Props, "sampleUrl">) {
  const { text, lang } = useMessages();
  const words = useViewerState((state) => state.overview?.words);
  const theme = useViewerState((state) => state.preferences.theme);
  const motion = useViewerState((state) => (state.reducedMotion ? "reduced" : "full"));
  const { isOver, dropProps } = useFileDrop();
  const { editing } = useViewer();
  return (
    <div className="stagevoice" lang={lang} data-theme={theme} data-motion={motion} {...dropProps}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys of the controls inside it. */}
      <div className="page" onKeyDown={({ nativeEvent }) => editing?.press(nativeEvent)}>
        {words && <SkipLinks />}
        <header>
          <p className="brand">
            <AudioLines aria-hidden />
            <span>{text("productName")}</span>
          </p>
          <OpenButton kind="openFile" />
          <OpenButton kind="openFolder" />
          {words && editing && <EditToggle mode={editing} />}
          <LanguageChooser />
          <KeyboardHelp />
          <SettingsButton />
        </header>
        <main>
          {words && <LoadNotices />}
          {words && <DraftNotices />}
          {words ? <OpenScene words={words} /> : <NoScene sampleUrl={sampleUrl} />}
        </main>
      </div>
      <RootDialog />
      {isOver && (
        <p className="drop-target">
          <Upload aria-hidden />
          {text("dropHere")}
        </p>
      )}
      <LiveRegionHome />
    </div>
  );
}

function OpenScene({ words }: { words: SceneWords }) {
  const client = useViewerState((state) => state.client);
  const generated = useViewerState((state) => state.generatedOverview);
  const heading = useFocusAcrossScenes();
  const { editing } = useViewer();
  const isEditing = useViewerState((state) => state.isEditing);
  useEffect(() => {
    if (client) performance.mark("stagevoice:tree");
  }, [client]);
  return (
    <PlainBlock className={isEditing ? "workspace is-editing" : "workspace"}>
      <div className="scene-words">
        <h1 ref={heading} tabIndex={-1}>
          <Words words={words.label} />
        </h1>
        {words.description && (
          <p>
            <Words words={words.description} />
          </p>
        )}
        {!words.description && generated && <GeneratedWords words={generated} />}
      </div>
      <div className="column first">
        <TreePanel />
      </div>
      <div className="column middle">
        <PicturePanel />
        <ExplorePanel />
        <TimelinePanel />
      </div>
      {editing && <EditingSlot mode={editing} />}
      <div className="column last">
        <DetailsPanel />
        <TranscriptPanel />
        <ProblemsPanel />
      </div>
    </PlainBlock>
  );
}
