import type { Prim, Report, TimeCode } from "../../usd/index.ts";
import type { Surface, SurfaceInput, SurfaceInputName } from "../types.ts";
import { feedOf, ShaderInputs } from "./network.ts";
import { type Meaning, readUvTexture } from "./uv-texture.ts";

const PREVIEW_INPUTS: Record<SurfaceInputName, readonly [Meaning, ...fallback: number[]]> = {
  diffuseColor: ["color", 0.18, 0.18, 0.18],
  emissiveColor: ["color", 0, 0, 0],
  specularColor: ["color", 0, 0, 0],
  useSpecularWorkflow: ["data", 0],
  metallic: ["data", 0],
  roughness: ["data", 0.5],
  clearcoat: ["data", 0],
  clearcoatRoughness: ["data", 0.01],
  opacity: ["data", 1],
  opacityThreshold: ["data", 0],
  ior: ["data", 1.5],
  normal: ["normal", 0, 0, 1],
  occlusion: ["data", 1],
};

export function surfaceFrom(read: (name: SurfaceInputName) => SurfaceInput): Surface {
  const names = Object.keys(PREVIEW_INPUTS) as SurfaceInputName[];
  return Object.fromEntries(names.map((name) => [name, read(name)])) as Surface;
}

/** For a gprim with no material that we can draw. */
export const DISPLAY_SURFACE: Surface = {
  ...surfaceFrom((name) => ({ value: PREVIEW_INPUTS[name].slice(1) as number[] })),
  diffuseColor: { value: [0.5, 0.5, 0.5], primvar: "displayColor" },
  opacity: { value: [1], primvar: "displayOpacity" },
};

/** Warns once of each kind of shader, however many materials use it. */
function unknownShader({ id, shader }: ShaderInputs, consequence: string): Parameters<Report>[0] {
  const kind = id === "" ? "Shaders with no info:id" : `Shaders of the kind ${id}`;
  const message = `${kind} are not supported, so ${consequence}.`;
  return { code: "shader-unsupported", severity: "warning", message, path: shader.path };
}

function readPreviewSurface(surface: ShaderInputs, report: Report): Surface {
  return surfaceFrom((name) => {
    const [meaning, ...fallback] = PREVIEW_INPUTS[name];
    const value = surface.numbers(name, fallback);
    const node = surface.upstream(name);
    if (!node) return { value };
    if (node.id === "UsdUVTexture")
      return readUvTexture(node, surface.feed(name).output ?? "", meaning, value);
    if (node.id.startsWith("UsdPrimvarReader_")) {
      return { value: node.numbers("fallback", value), primvar: node.text("varname") };
    }
    report(unknownShader(node, "the inputs that they feed keep their plain values"));
    return { value };
  });
}

const SHADING_MODELS = new Map([["UsdPreviewSurface", readPreviewSurface]]);

export function readSurface(material: Prim, time: TimeCode, report: Report): Surface {
  const terminals = material.propertyNames
    .filter((name) => /^outputs:(.+:)?surface$/.test(name))
    // The universal terminal has the shortest name.
    .sort((a, b) => a.length - b.length)
    .flatMap((name) => feedOf(material.attribute(name), time).shader ?? [])
    .map((shader) => new ShaderInputs(shader, time));
  for (const terminal of terminals) {
    const read = SHADING_MODELS.get(terminal.id);
    if (read) return read(terminal, report);
  }
  if (terminals[0]) report(unknownShader(terminals[0], "their objects are drawn in their display colour"));
  return DISPLAY_SURFACE;
}
