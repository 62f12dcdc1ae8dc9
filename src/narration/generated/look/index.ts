export { equipmentSentences } from "./equipment.ts";
export { createLook, type Look } from "./look.ts";
