export { NO_ID } from "./layer.ts";
export type { Mesh } from "./meshes.ts";
export { type Raster, Rasterizer, type RasterOptions } from "./rasterizer.ts";
export { homeHeadingsOf, sceneCameraView } from "./scene-views.ts";
export { coloursOf, normalsOf, patchesIn } from "./shading.ts";
export {
  cornersOf,
  orthographicViewOf,
  perspectiveView,
  perspectiveViewOf,
  pictureBoundsOf,
  project,
  rayThrough,
  toViewSpace,
  type View,
} from "./view.ts";
