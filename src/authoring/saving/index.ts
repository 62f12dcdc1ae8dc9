export { overlayText } from "./overlay.ts";
export { packageScene } from "./package-scene.ts";
export { type SavedFile, saveLayer, savePackage } from "./saved-files.ts";
