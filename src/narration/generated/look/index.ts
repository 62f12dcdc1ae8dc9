export { equipmentSentences } from "./equipment.ts";
export { createAppearanceDescriber } from "./look.ts";
