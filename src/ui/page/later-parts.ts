// One download, which starts when the tree is on the page.
export { DetailsPanel } from "../details/details-panel.tsx";
export { ExplorePanel } from "../explore/explore-panel.tsx";
export { PictureControls } from "../picture/picture-controls.tsx";
export { SettingsDialog } from "../preferences/settings-dialog.tsx";
export { SearchPanel } from "../search/search-panel.tsx";
export { TimelinePanel } from "../timeline/timeline-panel.tsx";
export { TranscriptPanel } from "../transcript/transcript-panel.tsx";
export { HelpDialog } from "./help-dialog.tsx";
