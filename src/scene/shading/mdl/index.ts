import { asAssetPath, type Report } from "../../../usd/index.ts";
import { DEFAULT_SURFACE } from "../inputs/defaults.ts";
import type { ShaderInputs } from "../inputs/network.ts";
import type { Surface, SurfaceInputName } from "../inputs/types.ts";
import { Arithmetic, type Signal } from "../materialx/signal.ts";
import { toSurfaceInput } from "../materialx/surface-input.ts";
import { MODELS } from "./models.ts";
import { Parameters } from "./parameters.ts";

const nameOf = (id: string) => (id.startsWith("mdl:") ? id.slice("mdl:".length) : "");

/**
 * A preset wraps OmniPBR under a name of its own, with values that only its module holds. It can be drawn where the
 * scene gives it a colour map, since that replaces whatever colour it has.
 */
const isTexturedPreset = (shader: ShaderInputs) =>
  nameOf(shader.id) !== "" && Boolean(asAssetPath(shader.feed("diffuse_texture").value)?.identifier);

export const isMdlSurface = (shader: ShaderInputs) =>
  MODELS.has(nameOf(shader.id)) || isTexturedPreset(shader);

/** Maps one of NVIDIA's standard MDL materials onto a surface. The module itself is never read. */
export function readMdlSurface(shader: ShaderInputs, report: Report): Surface {
  const name = nameOf(shader.id);
  const approximate = (where: string) =>
    report({
      code: "shader-approximated",
      severity: "warning",
      message: `${name} materials are drawn only roughly, where ${where}.`,
      path: shader.shader.path,
    });
  const onLoss = () => approximate("an input mixes several maps, or the channels of one");
  const parameters = new Parameters(shader, new Arithmetic(onLoss), () =>
    approximate("an MDL function feeds them"),
  );
  const signals = Object.entries((MODELS.get(name) ?? MODELS.get("OmniPBR"))?.(parameters) ?? {}) as [
    SurfaceInputName,
    Signal | undefined,
  ][];
  const surface = { ...DEFAULT_SURFACE };
  for (const [input, signal] of signals)
    if (signal) surface[input] = toSurfaceInput(signal, surface[input].value.length, onLoss);
  if (parameters.isOn("project_uvw") && Object.values(surface).some(({ texture }) => texture))
    approximate("their maps are projected");
  if (!MODELS.has(name)) approximate("their module sets values of its own");
  return surface;
}
