export { equipmentSentences } from "./equipment.ts";
export { createLook } from "./look.ts";
