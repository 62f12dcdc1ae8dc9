import {
  Compass,
  Ellipsis,
  Info,
  type LucideIcon,
  ScrollText,
  Search,
  SlidersHorizontal,
  TriangleAlert,
} from "lucide-react";
import type { ComponentType } from "react";
import { DetailsPanel } from "../details/details-panel.tsx";
import { ExplorePanel } from "../explore/explore-panel.tsx";
import type { PlainKey } from "../messages/messages.ts";
import { KeyboardHelp } from "../page/keyboard-help.tsx";
import { LanguageChooser } from "../page/language-chooser.tsx";
import { Panel } from "../page/panel.tsx";
import { ProblemsPanel } from "../page/problems-panel.tsx";
import { PictureControls } from "../picture/picture-controls.tsx";
import { SettingsButton } from "../preferences/settings-button.tsx";
import { SearchPanel } from "../search/search-panel.tsx";
import { useMessages, useViewerState } from "../state/viewer-context.ts";
import type { ViewerState } from "../state/viewer-store.ts";
import { ListeningArea } from "../timeline/listening-area.tsx";
import { canPlay, PlaybackOptions } from "../timeline/timeline-panel.tsx";
import { TranscriptPanel } from "../transcript/transcript-panel.tsx";
import { ViewSwitch } from "../tree/view-switch.tsx";

/** A part of the full page that the compact layout keeps one press away. */
export interface Tool {
  readonly name: PlainKey;
  readonly Icon: LucideIcon;
  readonly Content: ComponentType;
  readonly isOffered?: (state: ViewerState) => boolean;
}

export const DETAILS: Tool = { name: "detailsHeading", Icon: Info, Content: DetailsPanel };

export const TOOLS: readonly Tool[] = [
  DETAILS,
  {
    name: "transcriptHeading",
    Icon: ScrollText,
    Content: () => <TranscriptPanel staysOpen />,
    isOffered: canPlay,
  },
  { name: "toolSearch", Icon: Search, Content: SearchTool },
  { name: "exploreHeading", Icon: Compass, Content: ExplorePanel },
  {
    name: "toolControls",
    Icon: SlidersHorizontal,
    Content: ControlsTool,
    isOffered: (state) => canPlay(state) || state.picture !== "unavailable",
  },
  {
    name: "toolProblems",
    Icon: TriangleAlert,
    Content: ProblemsPanel,
    isOffered: ({ problems }) => problems.length > 0,
  },
  { name: "toolMore", Icon: Ellipsis, Content: MoreTool },
];

function SearchTool() {
  const { text } = useMessages();
  return (
    <Panel name="finding" heading={text("toolSearch")}>
      <SearchPanel />
    </Panel>
  );
}

function ControlsTool() {
  const { text } = useMessages();
  const hasTimeline = useViewerState(canPlay);
  return (
    <Panel name="controls" heading={text("toolControls")} opensWithSelect>
      {hasTimeline && (
        <ListeningArea>
          <PlaybackOptions />
        </ListeningArea>
      )}
      <PictureControls />
    </Panel>
  );
}

function MoreTool() {
  const { text } = useMessages();
  return (
    <Panel name="more" heading={text("toolMore")} opensWithSelect>
      <div className="more-tools">
        <SettingsButton />
        <KeyboardHelp />
        <LanguageChooser />
      </div>
      <ViewSwitch />
    </Panel>
  );
}
