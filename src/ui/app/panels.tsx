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
import { ListeningArea } from "../components/listening-area.tsx";
import { Panel } from "../components/panel.tsx";
import type { PlainKey } from "../core/messages/messages.ts";
import { useMessages, useViewerState } from "../core/state/hooks.ts";
import type { ViewerState } from "../core/state/open-scene.ts";
import { DetailsPanel } from "../features/details/details-panel.tsx";
import { ExplorePanel } from "../features/explore/explore-panel.tsx";
import { canPlay, PlaybackOptions } from "../features/playback/timeline-panel.tsx";
import { ProblemsPanel } from "../features/problems/problems-panel.tsx";
import { SearchPanel } from "../features/search/search-panel.tsx";
import { LanguageChooser } from "../features/settings/language-chooser.tsx";
import { TranscriptPanel } from "../features/transcript/transcript-panel.tsx";
import { ViewSwitch } from "../features/tree/view-switch.tsx";
import { PictureControls } from "../features/viewport/picture-controls.tsx";
import { KeyboardHelp } from "./dialog-buttons.tsx";
import { SettingsButton } from "./settings-button.tsx";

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
