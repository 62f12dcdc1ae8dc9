import type { Report } from "../../../usd/index.ts";
import { DEFAULT_SURFACE } from "../inputs/defaults.ts";
import type { ShaderInputs } from "../inputs/network.ts";
import type { Surface, SurfaceInputName } from "../inputs/types.ts";
import { COORDINATE_RULES } from "./coordinates.ts";
import { MATH_RULES } from "./math-rules.ts";
import { MODELS, type Model } from "./models.ts";
import { Node, withoutVersion } from "./node.ts";
import { SOURCE_RULES } from "./source-rules.ts";
import { toSurfaceInput } from "./surface-input.ts";

const RULES = new Map(Object.entries({ ...SOURCE_RULES, ...COORDINATE_RULES, ...MATH_RULES }));

/** A version that we don't know is read as the default one. */
function modelOf(id: string): Model | undefined {
  return MODELS.get(id) ?? MODELS.get(withoutVersion(id));
}

export function isMaterialXSurface(id: string): boolean {
  return modelOf(id) !== undefined;
}

/** Maps a MaterialX surface shader, and the nodes that feed it, onto a surface. */
export function readMaterialXSurface(shader: ShaderInputs, report: Report): Surface {
  const walk = { rules: RULES, report, known: new Map() };
  const node = new Node(shader, walk, { standIn: [0], isColor: false });
  const model = modelOf(shader.id) ?? {};
  const surface = { ...DEFAULT_SURFACE };
  for (const name of Object.keys(model) as SurfaceInputName[]) {
    const signal = model[name]?.(node);
    if (signal) surface[name] = toSurfaceInput(signal, surface[name].value.length, () => node.noteLoss());
  }
  return surface;
}
