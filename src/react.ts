export type { Cue, Timeline } from "./narration/index.ts";
export { StageViewer, type StageViewerProps } from "./ui/embed/stage-viewer.tsx";
export type { LoadDetail, SelectDetail, StageViewerHandle, StageViewerOptions } from "./ui/embed/surface.ts";
export type { Diagnostic } from "./usd/index.ts";
