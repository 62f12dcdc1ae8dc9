// One download, which starts when either is opened.
export { HelpDialog } from "./help-dialog.tsx";
export { SettingsDialog } from "./settings-dialog.tsx";
