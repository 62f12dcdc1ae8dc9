import type { Attribute, Prim, Report, TimeCode } from "../../usd/index.ts";
import { DISPLAY_SURFACE } from "./inputs/defaults.ts";
import { feedOf, networkMightVary, ShaderInputs } from "./inputs/network.ts";
import type { Surface } from "./inputs/types.ts";
import { readPreviewInput, readPreviewSurface, unknownShader } from "./preview-surface.ts";

const PREVIEW = "UsdPreviewSurface";

/** A family of surface shaders that we can draw. */
export interface ShadingModel {
  accepts(shader: ShaderInputs): boolean;
  read(shader: ShaderInputs, report: Report): Surface;
  /** We map it less faithfully, so it is used only where a material has no other. */
  readonly isLastResort?: true;
}

export type ReadSurface = (material: Prim, time: TimeCode, report: Report) => Surface;

export const PREVIEW_MODEL: ShadingModel = { accepts: ({ id }) => id === PREVIEW, read: readPreviewSurface };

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

/** Reads materials that use these models. */
export function surfaceReader(models: readonly ShadingModel[]) {
  /** The shader to draw with. A placeholder yields to any other. */
  function chosen(shaders: readonly ShaderInputs[]) {
    const drawable = shaders
      .flatMap((shader) => {
        const model = models.find(({ accepts }) => accepts(shader));
        return model ? [{ shader, model }] : [];
      })
      .sort((a, b) => Number(a.model.isLastResort ?? false) - Number(b.model.isLastResort ?? false));
    return (drawable.length > 1 && drawable.find(({ shader }) => !isPlaceholder(shader))) || drawable[0];
  }

  const readSurface: ReadSurface = (material, time, report) => {
    const shaders = shadersAt(terminalsOf(material, "surface"), time);
    const choice = chosen(shaders);
    if (!choice) {
      if (shaders[0]) report(unknownShader(shaders[0], "their objects are drawn in their display colour"));
      return DISPLAY_SURFACE;
    }
    const surface = choice.model.read(choice.shader, report);
    const displacer = shadersAt(terminalsOf(material, "displacement"), time).find(PREVIEW_MODEL.accepts);
    return displacer
      ? { ...surface, displacement: readPreviewInput(displacer, "displacement", report) }
      : surface;
  };

  /** Whether a material has surface shaders, and none that can be drawn. */
  function isUnsupportedMaterial(material: Prim, time: TimeCode): boolean {
    const shaders = shadersAt(terminalsOf(material, "surface"), time);
    return shaders.length > 0 && !chosen(shaders);
  }

  return { readSurface, isUnsupportedMaterial };
}

/** False only if `readSurface` gives the same at every time. */
export function surfaceMightVary(material: Prim): boolean {
  return networkMightVary([...terminalsOf(material, "surface"), ...terminalsOf(material, "displacement")]);
}
