import type { Diagnostic, Report } from "../../usd/index.ts";
import { DEFAULT_SURFACE } from "./inputs/defaults.ts";
import type { ShaderInputs } from "./inputs/network.ts";
import type { Surface, SurfaceInput, SurfaceInputName } from "./inputs/types.ts";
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
  // OSL and other languages are named only in the attribute that holds the source.
  const language = shader.propertyNames
    .map((name) => /^info:(\w+):source(?:Asset|Code)$/.exec(name)?.[1])
    .find(Boolean);
  const kind = id || language ? `Shaders of the kind ${id || language}` : "Shaders with no info:id";
  const message = `${kind} are not supported, so ${consequence}.`;
  return { code: "shader-unsupported", severity: "warning", message, path: shader.path };
}

export function readPreviewInput(surface: ShaderInputs, name: PreviewInput, report: Report): SurfaceInput {
  return readInput(surface, name, MEANINGS[name], DEFAULT_SURFACE[name].value, report);
}

function readInput(
  surface: ShaderInputs,
  name: string,
  meaning: Meaning,
  fallback: readonly number[],
  report: Report,
): SurfaceInput {
  const { holder } = surface.feed(name);
  const space = meaning === "color" ? colorSpaceOf(holder) : undefined;
  const value = toLinear(surface.numbers(name, fallback), space);
  const node = surface.upstream(name);
  if (!node) return { value };
  if (node.id === "UsdUVTexture") {
    return readUvTexture(node, surface.feed(name).output ?? "", meaning, value);
  }
  if (node.id.startsWith("UsdPrimvarReader_")) {
    return { value: node.numbers("fallback", value), primvar: primvarNameOf(node) };
  }
  report(unknownShader(node, "the inputs that they feed keep their plain values"));
  return { value };
}

/** What a glTF material has beyond UsdPreviewSurface, which its reader writes as more inputs of that shader. */
function readGltfInputs(
  shader: ShaderInputs,
  surface: Record<SurfaceInputName, SurfaceInput>,
  report: Report,
): void {
  for (const property of shader.shader.propertyNames) {
    const [, name = "", isPrimvar] = /^inputs:gltf:(\w+?)(Primvar)?$/.exec(property) ?? [];
    if (!Object.hasOwn(surface, name)) continue;
    const known = surface[name as SurfaceInputName];
    surface[name as SurfaceInputName] = isPrimvar
      ? { ...known, primvar: shader.text(`gltf:${name}Primvar`) }
      : readInput(shader, `gltf:${name}`, known.value.length === 3 ? "color" : "data", known.value, report);
  }
}

export function readPreviewSurface(shader: ShaderInputs, report: Report): Surface {
  const surface = { ...DEFAULT_SURFACE };
  for (const name of Object.keys(MEANINGS) as PreviewInput[]) {
    surface[name] = readPreviewInput(shader, name, report);
  }
  readGltfInputs(shader, surface, report);
  // Files from before there was a mode use an opacity texture to shape leaves and decals, not to make glass.
  const mode = shader.text("opacityMode") ?? (surface.opacity.texture ? "presence" : "transparent");
  return { ...surface, opacityIsPresence: { value: [Number(mode === "presence")] } };
}
