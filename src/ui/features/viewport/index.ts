import type { Feature } from "../../core/state/feature.ts";
import { viewportOf } from "../../core/viewport/viewport-controller.ts";
import { CAMERA_COMMANDS, DISPLAY_COMMANDS, toggleSceneLights } from "./commands.ts";

export const viewport: Feature = {
  commands: [...CAMERA_COMMANDS, ...DISPLAY_COMMANDS, toggleSceneLights],
  openScene: (scene) => viewportOf(scene.viewer).follow(scene),
};
