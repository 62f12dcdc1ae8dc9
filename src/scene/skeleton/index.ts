export { type Skin, skinOf } from "./skin.ts";
