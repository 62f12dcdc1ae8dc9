import { Mesh, PlaneGeometry, ShaderMaterial, type ShaderMaterialParameters } from "three";

const VERTEX = /* glsl */ `
varying vec2 vUv;
void main() {
  vUv = uv;
  gl_Position = vec4(position.xy, 1.0, 1.0);
}`;

export type FullscreenPass = Mesh<PlaneGeometry, ShaderMaterial>;

/** A fragment shader over the whole view, on the far plane. Its colours are not tone-mapped. */
export function fullscreenPass(parameters: ShaderMaterialParameters): FullscreenPass {
  const material = new ShaderMaterial({ vertexShader: VERTEX, depthWrite: false, ...parameters });
  const pass = new Mesh(new PlaneGeometry(2, 2), material);
  pass.frustumCulled = false;
  return pass;
}

export function disposeMesh({ geometry, material }: Mesh): void {
  for (const resource of [geometry, material].flat()) resource.dispose();
}
