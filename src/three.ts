export type { LoadedStage } from "./loader/loaded-stage.ts";
export { StageLoader, type StageLoaderOptions } from "./loader/stage-loader.ts";
