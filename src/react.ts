export type { Cue, Timeline } from "./narration/index.ts";
export type {
  LoadDetail,
  SelectDetail,
  StageViewerHandle,
  StageViewerOptions,
} from "./ui/embed/public-types.ts";
export { StageViewer, type StageViewerProps } from "./ui/embed/stage-viewer.tsx";
export type { Diagnostic } from "./usd/index.ts";
