import {
  DataTexture,
  DataUtils,
  HalfFloatType,
  LinearFilter,
  LinearMipmapLinearFilter,
  RepeatWrapping,
  Vector3,
  type WebGLRenderer,
} from "three";
import { PANORAMA_HEIGHT, PANORAMA_WIDTH, type Panorama } from "../lights/panorama.ts";
import { prefilterEnvironment } from "./prefilter.ts";

/** The mean luminance of the soft boxes and their room. */
export const DEFAULT_LUMINANCE = 0.59;
const MAX_HALF_FLOAT = 65_504;

// Round soft boxes over a dim floor. Roughness spreads each one, and its energy stays the same.
const SOFT_BOXES = /* glsl */ `
uniform vec3 tint;
uniform float skyShare;

float softBox(vec3 direction, vec3 towards, float radius) {
  float blur = 0.03 + 1.15 * roughness * roughness;
  float spread = radius * radius + blur * blur;
  float away = 2.0 * (1.0 - dot(direction, normalize(towards))) / spread;
  return exp(-pow(away, mix(5.0, 1.0, blur * blur / spread))) * radius * radius / spread;
}

vec3 radiance(vec3 direction) {
  float horizon = 0.15 + 1.1 * roughness * roughness;
  vec3 light = mix(vec3(0.2, 0.19, 0.18), vec3(0.46, 0.48, 0.52), smoothstep(-horizon, horizon, direction.y));
  light += vec3(5.0, 4.8, 4.5) * softBox(direction, vec3(-0.5, 0.8, 0.7), 0.3);
  light += vec3(2.3, 2.4, 2.6) * softBox(direction, vec3(1.0, 0.3, 0.35), 0.36);
  light += vec3(4.0) * softBox(direction, vec3(-0.2, 0.6, -1.0), 0.3);
  float sky = ${DEFAULT_LUMINANCE} * (1.0 + 0.7 * dot(direction, vec3(-0.55, 0.76, 0.35)));
  return tint * mix(light, vec3(sky), skyShare);
}`;

// As in OpenEXR, the middle of the image is towards +Z, and +X is to the left of that.
const DOME = /* glsl */ `
#include <common>
uniform vec3 tint;
uniform sampler2D panorama;

vec3 radiance(vec3 direction) {
  if (roughness < 0.2) {
    vec2 uv = 0.5 + vec2(-atan(direction.x, direction.z) / PI2, asin(clamp(direction.y, -1.0, 1.0)) / PI);
    return tint * textureLod(panorama, uv, roughness * 16.0).rgb;
  }
  // Rough surfaces weigh every texel of a coarse copy by the GGX distribution.
  ivec2 size = textureSize(panorama, 4);
  float alpha2 = pow4(roughness);
  vec4 sum = vec4(0.0);
  for (int y = 0; y < size.y; y++) {
    float latitude = ((float(y) + 0.5) / float(size.y) - 0.5) * PI;
    for (int x = 0; x < size.x; x++) {
      float longitude = (0.5 - (float(x) + 0.5) / float(size.x)) * PI2;
      vec3 from = vec3(cos(latitude) * sin(longitude), sin(latitude), cos(latitude) * cos(longitude));
      float facing = max(dot(direction, from), 0.0);
      float weight = facing * cos(latitude) / pow2(0.5 * (1.0 + facing) * (alpha2 - 1.0) + 1.0);
      sum += weight * vec4(texelFetch(panorama, ivec2(x, y), 4).rgb, 1.0);
    }
  }
  return tint * sum.rgb / sum.a;
}`;

function softBoxes(renderer: WebGLRenderer, tint: Vector3, skyShare: number) {
  return prefilterEnvironment(renderer, {
    glsl: SOFT_BOXES,
    uniforms: { tint: { value: tint }, skyShare: { value: skyShare } },
  });
}

export const defaultEnvironment = (renderer: WebGLRenderer) => softBoxes(renderer, new Vector3(1, 1, 1), 0);

/** The environment map of a dome light. Its mean radiance is `color`. */
export function domeEnvironment(renderer: WebGLRenderer, color: Vector3, panorama: Panorama | undefined) {
  // Without a path tracer's shadows, uniform light would show no shape, so one side is made brighter.
  if (!panorama) return softBoxes(renderer, color.clone().divideScalar(DEFAULT_LUMINANCE), 0.65);
  const halves = Uint16Array.from(panorama.pixels, (value, i) =>
    DataUtils.toHalfFloat(Math.min(value / (panorama.mean[i % 4] || 1), MAX_HALF_FLOAT)),
  );
  const texture = Object.assign(new DataTexture(halves, PANORAMA_WIDTH, PANORAMA_HEIGHT), {
    type: HalfFloatType,
    wrapS: RepeatWrapping,
    magFilter: LinearFilter,
    minFilter: LinearMipmapLinearFilter,
    generateMipmaps: true,
    needsUpdate: true,
  });
  const environment = prefilterEnvironment(renderer, {
    glsl: DOME,
    uniforms: { tint: { value: color }, panorama: { value: texture } },
  });
  texture.dispose();
  return environment;
}
