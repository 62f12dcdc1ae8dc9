export { createAppearanceDescriber } from "./appearance.ts";
export { equipmentSentences } from "./equipment.ts";
