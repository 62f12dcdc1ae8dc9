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
import { Panel, type PanelProps } from "../components/panel.tsx";
import type { PlainKey } from "../core/messages/messages.ts";
import { canPlay } from "../core/playback/transport.ts";
import { useMessages } from "../core/state/hooks.ts";
import type { OpenScene } from "../core/state/open-scene.ts";
import { hasViewport } from "../core/viewport/viewport-controller.ts";
import { EditingSlot } from "../features/editing/editing-slot.tsx";
import { isEditing } from "../features/editing/state/editing-mode.ts";
import { PointingSurface } from "../features/explore/pointing-surface.tsx";
import { ProblemsPanel } from "../features/problems/problems-panel.tsx";
import { LanguageChooser } from "../features/settings/language-chooser.tsx";
import { TreePanel } from "../features/tree/tree-panel.tsx";
import { ViewSwitch } from "../features/tree/view-switch.tsx";
import { ViewportPanel } from "../features/viewport/viewport-panel.tsx";
import { Deferred } from "./deferred.tsx";
import { HelpButton, SettingsButton } from "./dialog-buttons.tsx";

/** A button that opens a panel in the compact layout's drawer. */
export interface DrawerButton {
  readonly label: PlainKey;
  readonly icon: LucideIcon;
}

export interface PanelDefinition {
  /** The `name` of its `Panel`, and what `viewer.showPanel` takes. */
  readonly id: string;
  readonly Content: ComponentType<PanelProps>;
  /** Its column in the full layout. Without one, that layout leaves it out. */
  readonly column?: "first" | "middle" | "editor" | "last";
  /** A skip link to it in the full layout. */
  readonly skipLink?: { readonly label: PlainKey; when?(scene: OpenScene): boolean };
  /** Its place in the compact layout. */
  readonly compact: "stage" | "side" | "below" | DrawerButton;
  /** The compact layout leaves it out while this is false. */
  isUseful?(scene: OpenScene): boolean;
}

/** Both layouts show their panels in this order. */
export const PANELS: readonly PanelDefinition[] = [
  {
    id: "objects",
    Content: (props) => (
      <TreePanel
        {...props}
        search={
          <Deferred fallback={<div className="search is-coming" />}>
            {(parts) => <parts.SearchPanel />}
          </Deferred>
        }
      />
    ),
    column: "first",
    skipLink: { label: "skipToTree" },
    compact: "side",
  },
  {
    id: "viewport",
    Content: ({ isCompact }) => (
      <ViewportPanel
        overlay={<PointingSurface />}
        controls={!isCompact && <Deferred>{(parts) => <parts.ViewportControls />}</Deferred>}
      />
    ),
    column: "middle",
    compact: "stage",
  },
  {
    id: "details",
    Content: () => <Deferred>{(parts) => <parts.DetailsPanel />}</Deferred>,
    column: "last",
    skipLink: { label: "skipToDetails" },
    compact: { label: "detailsHeading", icon: Info },
  },
  {
    id: "transcript",
    Content: (props) => <Deferred>{(parts) => <parts.TranscriptPanel {...props} />}</Deferred>,
    column: "last",
    compact: { label: "transcriptHeading", icon: ScrollText },
    isUseful: canPlay,
  },
  {
    id: "search-drawer",
    Content: () => <Deferred>{(parts) => <parts.SearchDrawerPanel />}</Deferred>,
    compact: { label: "toolSearch", icon: Search },
  },
  {
    id: "explore",
    Content: () => <Deferred>{(parts) => <parts.ExplorePanel />}</Deferred>,
    column: "middle",
    compact: { label: "exploreHeading", icon: Compass },
  },
  {
    id: "playback",
    Content: (props) => <Deferred>{(parts) => <parts.TimelinePanel {...props} />}</Deferred>,
    column: "middle",
    skipLink: { label: "skipToTimeline" },
    compact: "stage",
    isUseful: canPlay,
  },
  {
    id: "controls",
    Content: () => <Deferred>{(parts) => <parts.ControlsPanel />}</Deferred>,
    compact: { label: "toolControls", icon: SlidersHorizontal },
    isUseful: (scene) => canPlay(scene) || hasViewport(scene.viewer),
  },
  {
    id: "editing",
    Content: EditingSlot,
    column: "editor",
    skipLink: { label: "skipToEditing", when: ({ viewer }) => isEditing(viewer) },
    compact: "below",
  },
  {
    id: "problems",
    Content: ProblemsPanel,
    column: "last",
    compact: { label: "toolProblems", icon: TriangleAlert },
    isUseful: ({ state }) => state.problems.length > 0,
  },
  { id: "more", Content: MorePanel, compact: { label: "toolMore", icon: Ellipsis } },
];

/** What the full layout has in its masthead, and above its tree. */
function MorePanel() {
  const { text } = useMessages();
  return (
    <Panel name="more" heading={text("toolMore")} opensWithSelect>
      <div className="more-tools">
        <SettingsButton />
        <HelpButton />
        <LanguageChooser />
      </div>
      <ViewSwitch />
    </Panel>
  );
}
