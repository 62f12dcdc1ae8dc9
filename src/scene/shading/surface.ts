import type { Attribute, Prim, Report, TimeCode } from "../../usd/index.ts";
import { DISPLAY_SURFACE } from "./inputs/defaults.ts";
import { feedOf, networkMightVary, ShaderInputs } from "./inputs/network.ts";
import type { Surface } from "./inputs/types.ts";
import { isMaterialXSurface, readMaterialXSurface } from "./materialx/index.ts";
import { readPreviewInput, readPreviewSurface, unknownShader } from "./preview-surface.ts";

const PREVIEW = "UsdPreviewSurface";

/** One for each render context. The universal one, which has the shortest name, comes first. */
function terminalsOf(material: Prim, kind: "surface" | "displacement"): Attribute[] {
  return material.propertyNames
    .filter((name) => name.startsWith("outputs:") && name.endsWith(`:${kind}`))
    .sort((a, b) => a.length - b.length)
    .flatMap((name) => material.attribute(name) ?? []);
}

function shadersAt(terminals: readonly Attribute[], time: TimeCode): ShaderInputs[] {
  return terminals
    .flatMap((terminal) => feedOf(terminal, time).shader ?? [])
    .map((shader) => new ShaderInputs(shader, time));
}

export function readSurface(material: Prim, time: TimeCode, report: Report): Surface {
  const shaders = shadersAt(terminalsOf(material, "surface"), time);
  const shader = shaders.find(({ id }) => id === PREVIEW || isMaterialXSurface(id));
  if (!shader) {
    if (shaders[0]) report(unknownShader(shaders[0], "their objects are drawn in their display colour"));
    return DISPLAY_SURFACE;
  }
  const surface = (shader.id === PREVIEW ? readPreviewSurface : readMaterialXSurface)(shader, report);
  const displacer = shadersAt(terminalsOf(material, "displacement"), time).find(({ id }) => id === PREVIEW);
  return displacer
    ? { ...surface, displacement: readPreviewInput(displacer, "displacement", report) }
    : surface;
}

/** False only if `readSurface` gives the same at every time. */
export function surfaceMightVary(material: Prim): boolean {
  return networkMightVary([...terminalsOf(material, "surface"), ...terminalsOf(material, "displacement")]);
}
