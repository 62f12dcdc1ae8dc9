export * from "./geometry/index.ts";
export * from "./media/index.ts";
export { createRenderSceneSource } from "./picture-source.ts";
export * from "./shading/index.ts";
export * from "./skeleton/index.ts";
export * from "./space/index.ts";
export * from "./staging/index.ts";
export { transferablesOf } from "./transferables.ts";
export type * from "./types.ts";
