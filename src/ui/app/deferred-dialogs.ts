// One download, which starts after the first frame, or when either is opened.
export { HelpDialog } from "./help-dialog.tsx";
export { SettingsDialog } from "./settings-dialog.tsx";
