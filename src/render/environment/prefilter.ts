import {
  BackSide,
  BoxGeometry,
  CubeCamera,
  HalfFloatType,
  type IUniform,
  LinearMipmapLinearFilter,
  Mesh,
  ShaderMaterial,
  WebGLCubeRenderTarget,
  type WebGLRenderer,
} from "three";
import { disposeMesh } from "../gpu/fullscreen-pass.ts";

const SIZES = [128, 64, 32, 16, 8];

const VERTEX = /* glsl */ `
varying vec3 vDirection;
void main() {
  vDirection = position;
  gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
}`;

/** GLSL that defines `vec3 radiance(vec3 direction)`, filtered for the uniform `roughness`. */
export interface EnvironmentShader {
  readonly glsl: string;
  readonly uniforms: Record<string, IUniform>;
}

const fragmentOf = ({ glsl }: EnvironmentShader) => /* glsl */ `
uniform float roughness;
varying vec3 vDirection;
${glsl}
void main() {
  gl_FragColor = vec4(radiance(normalize(vDirection)), 1.0);
}`;

/**
 * A prefiltered environment map. Each level of roughness is worked out directly, because three's own filter
 * takes hundreds of samples for each texel of a larger map, which software WebGL can't afford.
 */
export function prefilterEnvironment(
  renderer: WebGLRenderer,
  shader: EnvironmentShader,
): WebGLCubeRenderTarget {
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
  const box = new Mesh(
    new BoxGeometry(),
    new ShaderMaterial({
      vertexShader: VERTEX,
      fragmentShader: fragmentOf(shader),
      uniforms: { ...shader.uniforms, roughness },
      side: BackSide,
    }),
  );
  const camera = new CubeCamera(0.1, 10, target);
  for (const [level, size] of SIZES.entries()) {
    // The inverse of `roughnessToMip` in three's shaders.
    roughness.value = 1 - Math.sqrt(1 - level / (SIZES.length - 1));
    camera.activeMipmapLevel = level;
    target.viewport.set(0, 0, size, size);
    camera.update(renderer, box);
  }
  disposeMesh(box);
  return target;
}
