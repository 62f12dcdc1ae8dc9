export { createPictureSource } from "./picture-source.ts";
export { isVisible } from "./space/visibility.ts";
export { transferablesOf } from "./transferables.ts";
export type * from "./types.ts";
