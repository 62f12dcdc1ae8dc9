export { baseMaterialOf } from "./base-material.ts";
export { boundMaterial } from "./binding.ts";
export { type CoordinateSystem, coordinateSystemsOf } from "./coordinate-systems.ts";
