export { readCamera } from "./camera.ts";
export { isLight, readLight } from "./light.ts";
export { readRenderPass, readRenderProduct, readRenderSettings } from "./render-settings.ts";
export { createRenderSetupSource } from "./render-setup-source.ts";
export { readRenderVar } from "./render-var.ts";
export type * from "./types.ts";
export { viewsOf } from "./views.ts";
