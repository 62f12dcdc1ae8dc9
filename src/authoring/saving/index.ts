export { overlayText } from "./overlay.ts";
