import {
  Color,
  type IUniform,
  type Material,
  ShaderChunk,
  type WebGLProgramParametersWithUniforms,
} from "three";
import type { Sampler } from "./sampler.ts";

type Rewrite = (shader: WebGLProgramParametersWithUniforms) => void;

const patched = new WeakMap<Material, ShaderPatches>();

/** What a material adds to three's shader. Numbers are uniforms, so that like materials share a program. */
export class ShaderPatches {
  /** By the name of three's map. */
  readonly samplers = new Map<string, Sampler>();
  readonly uniforms: Record<string, IUniform> = {
    usdOcclusion: { value: 1 },
    usdDisplacement: { value: 0 },
    usdTransmissionColor: { value: new Color() },
    usdPresence: { value: 1 },
    usdUnlit: { value: 0 },
  };

  constructor(
    material: Material,
    private readonly perVertex: readonly PerVertex[],
  ) {
    patched.set(material, this);
    this.applyTo(material, perVertex);
  }

  static of(material: Material): ShaderPatches | undefined {
    return patched.get(material);
  }

  /** Gives an unlit material, whose shaders `rewrite` makes, the same displacement and texture sampling. */
  shareWith(substitute: Material, rewrite: Rewrite): void {
    const heights = this.perVertex.filter(({ uniform }) => uniform === "usdDisplacement");
    this.applyTo(substitute, heights, rewrite);
  }

  /** three keeps a compiled program's uniforms, so a sampler that takes another's place must reuse them. */
  setSampler(map: string, sampler: Sampler | undefined): void {
    if (!sampler) return void this.samplers.delete(map);
    this.samplers.set(map, sampler);
    for (const [part, value] of Object.entries({
      Mixer: sampler.mixer,
      Bias: sampler.bias,
      Border: sampler.border,
    })) {
      this.uniforms[map + part] = Object.assign(this.uniforms[map + part] ?? {}, { value });
    }
  }

  private applyTo(material: Material, perVertex: readonly PerVertex[], rewrite?: Rewrite): void {
    material.customProgramCacheKey = () =>
      `usd ${[...this.samplers.keys()].sort()} ${JSON.stringify(perVertex)}`;
    material.onBeforeCompile = (shader) => {
      rewrite?.(shader);
      Object.assign(shader.uniforms, this.uniforms);
      shader.vertexShader = this.patch(shader.vertexShader, "vertex", perVertex);
      shader.fragmentShader = this.patch(shader.fragmentShader, "fragment", perVertex);
    };
  }

  private patch(source: string, stage: "vertex" | "fragment", perVertex: readonly PerVertex[]): string {
    let code = source;
    for (const chunk of INLINED_CHUNKS) code = code.replace(`#include <${chunk}>`, ShaderChunk[chunk]);
    for (const [from, to] of EDITS[stage]) code = code.replace(from, to);
    for (const map of this.samplers.keys()) {
      const sampled = code.replaceAll(
        new RegExp(`texture2D\\( ${map}, (\\w+) \\)`, "g"),
        `usdTexture(${map}, $1, ${map}Mixer, ${map}Bias, ${map}Border)`,
      );
      if (sampled !== code)
        code = `uniform mat4 ${map}Mixer; uniform vec4 ${map}Bias; uniform vec2 ${map}Border;\n${sampled}`;
    }
    for (const each of perVertex) code = code.replace("void main() {", mainPrologueFor(each, stage));
    return PREAMBLE + code;
  }
}

/** A vertex attribute that multiplies a uniform. */
export interface PerVertex {
  readonly attribute: string;
  readonly uniform: string;
  readonly type: "float" | "vec3";
}

/** Declares a local that shadows the uniform for the rest of `main`, so three's code needs no change. */
function mainPrologueFor({ attribute, uniform, type }: PerVertex, stage: "vertex" | "fragment"): string {
  const varying = `varying ${type} v_${attribute};`;
  const hide = `${type} at_${attribute} = ${uniform} * v_${attribute}; ${type} ${uniform} = at_${attribute};`;
  if (stage === "fragment") return `${varying}\nvoid main() {\n${hide}`;
  const pass = `attribute ${type} ${attribute}; ${varying}\nvoid main() {\nv_${attribute} = ${attribute};`;
  return uniform === "usdDisplacement" ? `${pass}\n${hide}` : pass;
}

const INLINED_CHUNKS = [
  "defaultnormal_vertex",
  "map_fragment",
  "alphamap_fragment",
  "roughnessmap_fragment",
  "metalnessmap_fragment",
  "emissivemap_fragment",
  "aomap_fragment",
  "normal_fragment_maps",
  "lights_physical_fragment",
  "transmission_fragment",
] as const;

const PREAMBLE = /* glsl */ `
uniform float usdOcclusion, usdDisplacement, usdPresence, usdUnlit;
uniform vec3 usdTransmissionColor;
vec4 usdTexture(sampler2D image, vec2 uv, mat4 mixer, vec4 bias, vec2 border) {
  vec2 outside = border * vec2(greaterThan(abs(uv - 0.5), vec2(0.5001)));
  return mixer * texture2D(image, uv) * (1.0 - max(outside.x, outside.y)) + bias;
}
`;

const DISPLACE = /* glsl */ `
float usdHeight = usdDisplacement;
#ifdef USE_DISPLACEMENTMAP
  usdHeight *= texture2D( displacementMap, vDisplacementMapUv ).x;
#endif
if (usdHeight != 0.0) transformed += normalize(objectNormal) * usdHeight;`;

// Without texture coordinates there is no tangent, and three's anisotropy would divide by zero.
const ANY_TANGENT = /* glsl */ `
#ifdef USE_ANISOTROPY
  if (dot(tbn[0], tbn[0]) == 0.0) {
    tbn[0] = normalize(cross(viewMatrix[1].xyz + 1e-3, normal));
    tbn[1] = cross(normal, tbn[0]);
  }
#endif`;

// Opacity scales only diffuse light, but blending scales all light, so reflections raise the pixel's alpha.
const KEEP_REFLECTIONS = /* glsl */ `
#ifndef OPAQUE
  vec3 usdKept = (outgoingLight - totalDiffuse) * (1.0 - saturate(diffuseColor.a)) * (1.0 - usdPresence);
  float usdCover = min(1.0, diffuseColor.a + max3(usdKept));
  outgoingLight = (outgoingLight * diffuseColor.a + usdKept) / max(usdCover, 1e-4);
  diffuseColor.a = usdCover;
#endif`;

/** What to find in three's shaders, and what to put there. */
const EDITS: Record<"vertex" | "fragment", readonly (readonly [string | RegExp, string])[]> = {
  vertex: [
    // three divides by the instance's scale, which is wrong under shear; the cofactors are always right.
    [
      /transformedNormal \/= vec3\( dot\( im.*\s*transformedNormal = im \* transformedNormal;/,
      "transformedNormal = mat3(cross(im[1], im[2]), cross(im[2], im[0]), cross(im[0], im[1])) * transformedNormal;",
    ],
    ["#include <displacementmap_vertex>", DISPLACE],
  ],
  fragment: [
    ["#include <normal_fragment_begin>", `$&\n${ANY_TANGENT}`],
    // The texture's own scale and bias have decoded the normal.
    [/(vec3 mapN = .*) \* 2\.0 - 1\.0;/, "$1;"],
    [
      "vec3 totalDiffuse =",
      "reflectedLight.indirectDiffuse *= usdOcclusion;\nreflectedLight.indirectSpecular *= usdOcclusion;\n$&",
    ],
    [
      "material.roughness, material.diffuseContribution,",
      "material.roughness, usdTransmissionColor * (1.0 - metalnessFactor),",
    ],
    [
      "#include <opaque_fragment>",
      `if (usdUnlit > 0.5) outgoingLight = diffuseColor.rgb;${KEEP_REFLECTIONS}\n$&`,
    ],
  ],
};
