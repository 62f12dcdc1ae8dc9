export { createNarrationControls } from "./narration-controls.ts";
export { NarrationSettings } from "./narration-settings.tsx";
