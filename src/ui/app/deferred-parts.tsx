// One download, which starts when the tree is on the page.
export { DetailsPanel } from "../features/details/details-panel.tsx";
export { ExplorePanel } from "../features/explore/explore-panel.tsx";
export { TimelinePanel } from "../features/playback/timeline-panel.tsx";
export { SearchPanel } from "../features/search/search-panel.tsx";
export { TranscriptPanel } from "../features/transcript/transcript-panel.tsx";
export { ViewportControls } from "../features/viewport/viewport-controls.tsx";
export { ControlsPanel, SearchDrawerPanel } from "./drawer-panels.tsx";
