import type { Diagnostic, Report } from "../../usd/index.ts";
import { DEFAULT_SURFACE } from "./inputs/defaults.ts";
import type { ShaderInputs } from "./inputs/network.ts";
import type { Surface, SurfaceInput } from "./inputs/types.ts";
import { colorSpaceOf, toLinear } from "./materialx/color-space.ts";
import { type Meaning, primvarNameOf, readUvTexture } from "./uv-texture.ts";

const MEANINGS = {
  diffuseColor: "color",
  emissiveColor: "color",
  specularColor: "color",
  useSpecularWorkflow: "data",
  metallic: "data",
  roughness: "data",
  clearcoat: "data",
  clearcoatRoughness: "data",
  opacity: "data",
  opacityThreshold: "data",
  ior: "data",
  normal: "normal",
  occlusion: "data",
  displacement: "data",
} as const satisfies Partial<Record<keyof Surface, Meaning>>;

type PreviewInput = keyof typeof MEANINGS;

/** The message leaves out the shader's path, so that each kind is told once, however many materials use it. */
export function unknownShader({ id, shader }: ShaderInputs, consequence: string): Diagnostic {
  const kind = id === "" ? "Shaders with no info:id" : `Shaders of the kind ${id}`;
  const message = `${kind} are not supported, so ${consequence}.`;
  return { code: "shader-unsupported", severity: "warning", message, path: shader.path };
}

export function readPreviewInput(surface: ShaderInputs, name: PreviewInput, report: Report): SurfaceInput {
  const { holder } = surface.feed(name);
  const space = MEANINGS[name] === "color" ? colorSpaceOf(holder) : undefined;
  const value = toLinear(surface.numbers(name, DEFAULT_SURFACE[name].value), space);
  const node = surface.upstream(name);
  if (!node) return { value };
  if (node.id === "UsdUVTexture") {
    return readUvTexture(node, surface.feed(name).output ?? "", MEANINGS[name], value);
  }
  if (node.id.startsWith("UsdPrimvarReader_")) {
    return { value: node.numbers("fallback", value), primvar: primvarNameOf(node) };
  }
  report(unknownShader(node, "the inputs that they feed keep their plain values"));
  return { value };
}

export function readPreviewSurface(shader: ShaderInputs, report: Report): Surface {
  const surface = { ...DEFAULT_SURFACE };
  for (const name of Object.keys(MEANINGS) as PreviewInput[]) {
    surface[name] = readPreviewInput(shader, name, report);
  }
  // Files from before there was a mode use an opacity texture to shape leaves and decals, not to make glass.
  const mode = shader.text("opacityMode") ?? (surface.opacity.texture ? "presence" : "transparent");
  return { ...surface, opacityIsPresence: { value: [Number(mode === "presence")] } };
}
