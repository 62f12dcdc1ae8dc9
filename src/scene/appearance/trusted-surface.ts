import type { Prim, TimeCode } from "../../usd/index.ts";
import { DEFAULT_SURFACE } from "../shading/inputs/defaults.ts";
import type { Surface, SurfaceInputName } from "../shading/inputs/types.ts";
import { readSurface } from "../shading/surface.ts";

const DESCRIBED: readonly SurfaceInputName[] = [
  "diffuseColor",
  "emissiveColor",
  "transmissionColor",
  "roughness",
  "metallic",
  "clearcoat",
];

/** Where some of a network can't be read, any plain value may be a stand-in: good enough to draw, but not to say. */
export function describableSurface(material: Prim, time: TimeCode): Surface {
  let isApproximate = false;
  const surface = {
    ...readSurface(material, time, () => {
      isApproximate = true;
    }),
  };
  for (const name of isApproximate ? DESCRIBED : []) {
    if (!surface[name].texture && surface[name].primvar === undefined) surface[name] = DEFAULT_SURFACE[name];
  }
  return surface;
}
