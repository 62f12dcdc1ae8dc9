export { type LightLevel, lightLevelsAt } from "./light-levels.ts";
export { type OrientedBox, orientedBoxesAt } from "./oriented-box.ts";
export type { Finish, Patch, Rgb } from "./patch.ts";
export { patchesAt } from "./patches.ts";
export { createThumbnails } from "./thumbnails.ts";
