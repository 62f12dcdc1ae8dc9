export { type Bounds, boundsAt } from "./bounds.ts";
export { proxyPrimOf, purposeOf } from "./purpose.ts";
export { metersPerUnit } from "./units.ts";
export { isVisible } from "./visibility.ts";
export { type Matrix, worldTransformsAt } from "./xform-ops.ts";
