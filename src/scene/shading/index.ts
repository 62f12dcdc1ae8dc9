export { baseMaterialOf } from "./base-material.ts";
export { boundMaterial } from "./binding.ts";
export { coordinateSystemsOf } from "./coordinate-systems.ts";
