import { type IUniform, MeshLambertMaterial, type MeshPhysicalMaterial, NoBlending } from "three";
import { ShaderPatches } from "../materials/shader-patches.ts";

/** A tone is one byte: 0 for the background, else 1 + level + LEVELS × hue, where hue 0 is grey. */
export const TONES = /* glsl */ `
const float LEVELS = 3.0;
const float HUES = 12.0;`;

// Only neighbouring pixels' ids are ever compared, so they may change as things move.
const OBJECT_ID_VERTEX = /* glsl */ `
uniform float seed;
flat varying float vObject;
void main() {
  uvec3 bits = floatBitsToUint(modelMatrix[3].xyz);
  uint hash = (((bits.x * 2654435761u) ^ bits.y) * 2246822519u ^ bits.z) * 3266489917u;
  vObject = float(((hash >> 24) + uint(seed) + uint(gl_InstanceID)) & 255u) / 255.0;`;

const FRAGMENT = /* glsl */ `
uniform vec3 diffuse, emissive;
uniform float opacity, transmissionFactor, cutOff, dotSpacing;
varying vec3 vViewPosition;
flat varying float vObject;
#include <common>
#include <color_pars_fragment>
#include <uv_pars_fragment>
#include <map_pars_fragment>
#include <alphamap_pars_fragment>
#include <emissivemap_pars_fragment>
#include <normal_pars_fragment>
#include <clipping_planes_pars_fragment>
${TONES}

float toneOf(vec3 linear) {
  vec3 c = sqrt(saturate(linear));
  float level = dot(step(vec2(0.36, 0.68), vec2(sqrt(luminance(saturate(linear))))), vec2(1.0));
  float chroma = max3(c) - min(c.r, min(c.g, c.b));
  float turn = atan(sqrt(3.0) * (c.g - c.b), 2.0 * c.r - c.g - c.b + 1e-6) / PI2;
  float hue = chroma < 0.16 ? 0.0 : 1.0 + mod(floor(turn * HUES + 0.5) + HUES + 0.5, HUES) - 0.5;
  return (1.0 + level + LEVELS * hue) / 255.0;
}

void main() {
  vec4 diffuseColor = vec4(diffuse, opacity);
  #include <clipping_planes_fragment>
  #include <map_fragment>
  #include <color_fragment>
  #include <alphamap_fragment>
  vec3 totalEmissiveRadiance = emissive;
  #include <emissivemap_fragment>
  #include <normal_fragment_begin>
  float facing = abs(dot(normal, isOrthographic ? vec3(0.0, 0.0, 1.0) : normalize(vViewPosition)));
  bool isRim = facing < min(0.7, 0.4 * dotSpacing * fwidth(facing));
  if (diffuseColor.a < cutOff) discard;
  // A transparent surface is drawn as its rim and a grid of dots, so that it hides nothing.
  if (transmissionFactor > 0.5 || (cutOff < 0.01 && diffuseColor.a < 0.5)) {
    bool isDot = all(lessThan(mod(gl_FragCoord.xy, dotSpacing), vec2(1.0)));
    if (!isDot && !isRim) discard;
  }
  gl_FragColor = vec4(0.5 + 0.5 * normal.xy, vObject, toneOf(diffuseColor.rgb + totalEmissiveRadiance));
}`;

const MAPS = ["map", "alphaMap", "emissiveMap", "displacementMap"] as const;

/** Replaces a material in the G-buffer pass. It keeps displacement and cut-outs, and writes a normal, id and tone. */
export class GBufferMaterial {
  private readonly material = new MeshLambertMaterial({ blending: NoBlending });
  private readonly uniforms = { transmissionFactor: { value: 0 }, cutOff: { value: 0 } };

  constructor(
    private readonly original: MeshPhysicalMaterial,
    dotSpacing: IUniform<number>,
  ) {
    const { material, uniforms } = this;
    const seed = { value: (original.id * 37) % 256 };
    ShaderPatches.of(original)?.shareWith(material, (shader) => {
      Object.assign(shader.uniforms, uniforms, { dotSpacing, seed });
      shader.vertexShader = shader.vertexShader.replace("void main() {", OBJECT_ID_VERTEX);
      shader.fragmentShader = FRAGMENT;
    });
    original.addEventListener("dispose", () => material.dispose());
  }

  /** Gives the material, updated to match the original. */
  current(): MeshLambertMaterial {
    const { material, original, uniforms } = this;
    if (MAPS.some((map) => material[map] !== original[map])) material.needsUpdate = true;
    for (const map of MAPS) material[map] = original[map];
    material.color.copy(original.color);
    material.emissive.copy(original.emissive);
    uniforms.transmissionFactor.value = original.transmission;
    uniforms.cutOff.value = original.alphaTest;
    const { side, vertexColors, opacity } = original;
    return Object.assign(material, { side, vertexColors, opacity });
  }
}
