import {
  BackSide,
  BoxGeometry,
  CubeCamera,
  HalfFloatType,
  LinearMipmapLinearFilter,
  Mesh,
  ShaderMaterial,
  WebGLCubeRenderTarget,
  type WebGLRenderer,
} from "three";
import { disposeMesh } from "./screen-pass.ts";

const SIZES = [128, 64, 32, 16, 8];

const VERTEX = /* glsl */ `
varying vec3 vDirection;
void main() {
  vDirection = position;
  gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
}`;

// Round soft boxes over a dim floor. Roughness spreads each one, and its energy stays the same.
const FRAGMENT = /* glsl */ `
uniform float roughness;
varying vec3 vDirection;

float softBox(vec3 direction, vec3 towards, float radius) {
  float blur = 0.03 + 1.15 * roughness * roughness;
  float spread = radius * radius + blur * blur;
  float away = 2.0 * (1.0 - dot(direction, normalize(towards))) / spread;
  return exp(-pow(away, mix(5.0, 1.0, blur * blur / spread))) * radius * radius / spread;
}

void main() {
  vec3 direction = normalize(vDirection);
  float horizon = 0.15 + 1.1 * roughness * roughness;
  vec3 light = mix(vec3(0.2, 0.19, 0.18), vec3(0.46, 0.48, 0.52), smoothstep(-horizon, horizon, direction.y));
  light += vec3(5.0, 4.8, 4.5) * softBox(direction, vec3(-0.5, 0.8, 0.7), 0.3);
  light += vec3(2.3, 2.4, 2.6) * softBox(direction, vec3(1.0, 0.3, 0.35), 0.36);
  light += vec3(4.0) * softBox(direction, vec3(-0.2, 0.6, -1.0), 0.3);
  gl_FragColor = vec4(light, 1.0);
}`;

/**
 * A photographer's studio, as a prefiltered environment map. Each level of roughness is worked out
 * directly, because three's own filter takes hundreds of samples a texel, which software WebGL can't afford.
 */
export function createEnvironment(renderer: WebGLRenderer): WebGLCubeRenderTarget {
  const target = new WebGLCubeRenderTarget(SIZES[0], {
    type: HalfFloatType,
    minFilter: LinearMipmapLinearFilter,
    generateMipmaps: false,
    depthBuffer: false,
  });
  Object.assign(target.texture, {
    isPMREMTexture: true,
    mipmaps: SIZES.map((size) => ({ width: size, height: size })),
  });
  const roughness = { value: 0 };
  const room = new Mesh(
    new BoxGeometry(),
    new ShaderMaterial({
      vertexShader: VERTEX,
      fragmentShader: FRAGMENT,
      uniforms: { roughness },
      side: BackSide,
    }),
  );
  const camera = new CubeCamera(0.1, 10, target);
  for (const [level, size] of SIZES.entries()) {
    // The inverse of `roughnessToMip` in three's shaders.
    roughness.value = 1 - Math.sqrt(1 - level / (SIZES.length - 1));
    camera.activeMipmapLevel = level;
    target.viewport.set(0, 0, size, size);
    camera.update(renderer, room);
  }
  disposeMesh(room);
  return target;
}
