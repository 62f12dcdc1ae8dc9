import type { Attribute, Prim, Report, TimeCode } from "../../usd/index.ts";
import { DISPLAY_SURFACE } from "./inputs/defaults.ts";
import { feedOf, networkMightVary, ShaderInputs } from "./inputs/network.ts";
import type { Surface } from "./inputs/types.ts";
import { isMaterialXSurface, readMaterialXSurface } from "./materialx/index.ts";
import { isMdlSurface, readMdlSurface } from "./mdl/index.ts";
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

/** A shader that is given no input at all. */
function isPlaceholder({ shader }: ShaderInputs): boolean {
  return !shader.propertyNames.some((name) => {
    const input = name.startsWith("inputs:") ? shader.attribute(name) : undefined;
    return input && (input.hasAuthoredValue || input.connections.length > 0);
  });
}

/** The shader to draw with. Those that we map more faithfully come first, unless they are placeholders. */
function chosenShader(shaders: readonly ShaderInputs[]): ShaderInputs | undefined {
  const drawable = [
    ...shaders.filter(({ id }) => id === PREVIEW || isMaterialXSurface(id)),
    ...shaders.filter(isMdlSurface),
  ];
  return (drawable.length > 1 && drawable.find((each) => !isPlaceholder(each))) || drawable[0];
}

/** Whether a material has surface shaders, and none that can be drawn. */
export function isUnsupportedMaterial(material: Prim, time: TimeCode): boolean {
  const shaders = shadersAt(terminalsOf(material, "surface"), time);
  return shaders.length > 0 && !chosenShader(shaders);
}

function readerOf(shader: ShaderInputs) {
  if (shader.id === PREVIEW) return readPreviewSurface;
  return isMdlSurface(shader) ? readMdlSurface : readMaterialXSurface;
}

export function readSurface(material: Prim, time: TimeCode, report: Report): Surface {
  const shaders = shadersAt(terminalsOf(material, "surface"), time);
  const shader = chosenShader(shaders);
  if (!shader) {
    if (shaders[0]) report(unknownShader(shaders[0], "their objects are drawn in their display colour"));
    return DISPLAY_SURFACE;
  }
  const surface = readerOf(shader)(shader, report);
  const displacer = shadersAt(terminalsOf(material, "displacement"), time).find(({ id }) => id === PREVIEW);
  return displacer
    ? { ...surface, displacement: readPreviewInput(displacer, "displacement", report) }
    : surface;
}

/** False only if `readSurface` gives the same at every time. */
export function surfaceMightVary(material: Prim): boolean {
  return networkMightVary([...terminalsOf(material, "surface"), ...terminalsOf(material, "displacement")]);
}
