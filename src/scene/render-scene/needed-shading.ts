import type { Stage } from "../../usd/index.ts";
import { ShaderInputs } from "../shading/inputs/network.ts";
import { PREVIEW_MODEL, type ReadSurface, surfaceReader } from "../shading/surface-reader.ts";

/** Beside a larger scene the download is nothing, and the search would take longer. */
const MAX_SEARCHED_PRIMS = 2000;

function hasOnlyPreviewShaders(stage: Stage): boolean {
  const prims = [stage.pseudoRoot];
  for (const prim of prims) {
    if (prim.typeName === "Shader" && !new ShaderInputs(prim, 0).id.startsWith("Usd")) return false;
    if (prims.length + prim.allChildren.length > MAX_SEARCHED_PRIMS) return false;
    prims.push(...prim.allChildren);
  }
  return true;
}

/** Reads a stage's materials. The code for MaterialX and MDL is downloaded only if the stage may use it. */
export async function surfaceReaderFor(stage: Stage): Promise<ReadSurface> {
  return (
    hasOnlyPreviewShaders(stage) ? surfaceReader([PREVIEW_MODEL]) : await import("../shading/surface.ts")
  ).readSurface;
}
