import { isMaterialXSurface, readMaterialXSurface } from "./materialx/index.ts";
import { isMdlSurface, readMdlSurface } from "./mdl/index.ts";
import { PREVIEW_MODEL, surfaceReader } from "./surface-reader.ts";

/** With every shading model that we can draw. */
export const { readSurface, isUnsupportedMaterial } = /* @__PURE__ */ surfaceReader([
  PREVIEW_MODEL,
  { accepts: ({ id }) => isMaterialXSurface(id), read: readMaterialXSurface },
  { accepts: isMdlSurface, read: readMdlSurface, isLastResort: true },
]);
