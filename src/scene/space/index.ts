export {
  type Box,
  boxAround,
  diagonalOf,
  emptyBox,
  include,
  middleOf,
  overlaps,
  padded,
  sidesOf,
  type Vector3,
} from "./box.ts";
export { occurrences } from "./occurrences.ts";
export { proxyPrimOf, purposeOf } from "./purpose.ts";
export { scatter } from "./scatter.ts";
export { hidesItself, isVisible, ownVisibilityMightVary } from "./visibility.ts";
export { isUnitless, type Matrix, metersPerUnit, resetsXformStack, worldTransformsAt } from "./xform-ops.ts";
