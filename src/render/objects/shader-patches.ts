import { type Material, Matrix4, ShaderChunk, Vector2, Vector4 } from "three";
import type { TextureRead } from "../../scene/index.ts";

const SAMPLING_CHUNKS = [
  "map_fragment",
  "alphamap_fragment",
  "roughnessmap_fragment",
  "metalnessmap_fragment",
  "emissivemap_fragment",
  "aomap_fragment",
  "normal_fragment_maps",
  "lights_physical_fragment",
] as const;

const SAMPLE = /* glsl */ `
vec4 usdTexture(sampler2D image, vec2 uv, mat4 mixer, vec4 bias, vec2 border) {
  vec2 outside = border * vec2(greaterThan(abs(uv - 0.5), vec2(0.5001)));
  return mixer * texture2D(image, uv) * (1.0 - max(outside.x, outside.y)) + bias;
}
`;

/** three divides by the instance's scale, which is wrong under shear; the cofactors are always right. */
const INSTANCE_NORMALS = ShaderChunk.defaultnormal_vertex.replace(
  /transformedNormal \/= vec3\( dot\( im.*\s*transformedNormal = im \* transformedNormal;/,
  "transformedNormal = mat3(cross(im[1], im[2]), cross(im[2], im[0]), cross(im[0], im[1])) * transformedNormal;",
);

/**
 * The matrix and offset that turn a texel into what three expects to read. A single channel goes to all
 * four, because three takes each input from a channel of its own choosing.
 */
export function texelMixer(slot: string, { channels, scale, bias }: TextureRead) {
  // three decodes a normal from 0..1 itself.
  const [factor, offset] = slot === "normalMap" ? [0.5, 0.5] : [1, 0];
  const mixer = new Matrix4().multiplyScalar(0);
  const offsets = new Vector4(0, 0, 0, 1);
  for (let row = 0; row < 4; row++) {
    const channel = channels[channels.length === 1 ? 0 : row];
    if (channel === undefined) continue;
    mixer.elements[channel * 4 + row] = (scale[channel] ?? 1) * factor;
    offsets.setComponent(row, (bias[channel] ?? 0) * factor + offset);
  }
  return { mixer, offsets };
}

/**
 * Teaches one of three's materials UsdUVTexture's channels, scale, bias and black border. They are
 * uniforms, so materials with the same slots filled share one program.
 */
export function patchShader(material: Material, reads: ReadonlyMap<string, TextureRead>): void {
  material.customProgramCacheKey = () => `usd ${[...reads.keys()]}`;
  material.onBeforeCompile = (shader) => {
    shader.vertexShader = shader.vertexShader.replace("#include <defaultnormal_vertex>", INSTANCE_NORMALS);
    let fragment = shader.fragmentShader;
    for (const chunk of SAMPLING_CHUNKS)
      fragment = fragment.replace(`#include <${chunk}>`, ShaderChunk[chunk]);
    for (const [slot, read] of reads) {
      const { mixer, offsets } = texelMixer(slot, read);
      const [s, t] = read.wrap.map((wrap) => Number(wrap === "black"));
      shader.uniforms[`${slot}Mixer`] = { value: mixer };
      shader.uniforms[`${slot}Bias`] = { value: offsets };
      shader.uniforms[`${slot}Border`] = { value: new Vector2(s, t) };
      fragment = `uniform mat4 ${slot}Mixer; uniform vec4 ${slot}Bias; uniform vec2 ${slot}Border;\n${fragment}`;
      fragment = fragment.replaceAll(
        new RegExp(`texture2D\\( ${slot}, (\\w+) \\)`, "g"),
        `usdTexture(${slot}, $1, ${slot}Mixer, ${slot}Bias, ${slot}Border)`,
      );
    }
    shader.fragmentShader = SAMPLE + fragment;
  };
}
