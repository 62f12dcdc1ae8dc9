import type { PrimSpec } from "../../../sdf/spec.ts";
import type { ModelFile } from "../model-file.ts";
import { setExtent } from "../plain-mesh/gprims.ts";
import { finitePoints, gather } from "../plain-mesh/select.ts";
import { definePrim, setAttribute } from "../prims.ts";
import type { ElementReader } from "./element-reader.ts";

/** As training leaves them: scales are logarithms, opacities are logits, and orientations have any length. */
export interface Splats {
  readonly coefficients: Float32Array;
  readonly scales: Float32Array;
  readonly orientations: Float32Array | undefined;
  readonly opacities: Float32Array | undefined;
}

/** Only the first spherical harmonic is kept, which is the colour from all sides. The rest are three quarters of a file. */
export function askForSplats(vertices: ElementReader): Splats | undefined {
  const scales = vertices.tuples("scale_0 scale_1 scale_2", "scale_0 scale_1")?.values;
  const coefficients = scales && vertices.tuples("f_dc_0 f_dc_1 f_dc_2")?.values;
  if (!coefficients) return undefined;
  const orientations = vertices.tuples("rot_0 rot_1 rot_2 rot_3")?.values;
  return { coefficients, scales, orientations, opacities: vertices.tuples("opacity")?.values };
}

function normalise(quaternions: Float32Array): Float32Array {
  for (let at = 0; at < quaternions.length; at += 4) {
    let squared = 0;
    for (let k = at; k < at + 4; k++) squared += (quaternions[k] ?? 0) ** 2;
    const length = Math.sqrt(squared);
    const isSound = length > 0 && length < Infinity;
    for (let k = at; k < at + 4; k++)
      quaternions[k] = isSound ? (quaternions[k] ?? 0) / length : Number(k === at);
  }
  return quaternions;
}

/** Flat splats have two scales, and no thickness. */
function linearScales(logarithms: Float32Array, count: number): Float32Array {
  const size = logarithms.length / count;
  const scales = size === 3 ? logarithms : new Float32Array(count * 3);
  for (let splat = 0; splat < count; splat++)
    for (let axis = 0; axis < size; axis++)
      scales[splat * 3 + axis] = Math.exp(logarithms[splat * size + axis] ?? 0);
  return scales;
}

export function defineSplats(
  file: ModelFile,
  root: PrimSpec,
  points: Float32Array,
  splats: Splats,
): PrimSpec {
  const { coefficients, scales, orientations, opacities } = splats;
  const finite = finitePoints(file.budget, points);
  const kept = (values: Float32Array, size: number) =>
    finite ? gather(file.budget, values, size, finite) : values;
  const prim = definePrim(file, root, "ParticleField3DGaussianSplat", undefined, "Points");
  const positions = kept(points, 3);
  setAttribute(prim, "positions", "point3f[]", positions);
  setExtent(prim, positions);
  setAttribute(prim, "scales", "float3[]", kept(linearScales(scales, points.length / 3), 3));
  if (orientations) setAttribute(prim, "orientations", "quatf[]", kept(normalise(orientations), 4));
  if (opacities)
    setAttribute(
      prim,
      "opacities",
      "float[]",
      kept(
        opacities.map((logit) => 1 / (1 + Math.exp(-logit))),
        1,
      ),
    );
  setAttribute(prim, "radiance:sphericalHarmonicsDegree", "int", 0, { variability: "uniform" });
  setAttribute(prim, "radiance:sphericalHarmonicsCoefficients", "float3[]", kept(coefficients, 3), {
    interpolation: "vertex",
  });
  return prim;
}
