import {
  type Box3,
  type Camera,
  type Object3D,
  Vector2,
  type Vector3,
  type WebGLRenderer,
  WebGLRenderTarget,
} from "three";
import { disposeMesh, screenPass } from "./screen-pass.ts";

/** Of the bright band, in CSS pixels. */
const WIDTH = 3;

// A bright band edged in black, so that one of the two stands out against any colour.
const FRAGMENT = /* glsl */ `
uniform sampler2D mask;
uniform vec2 reach;
varying vec2 vUv;

float cover(vec2 offset) {
  return textureLod(mask, vUv + offset * reach, 0.0).r;
}

float cross4(vec2 arm) {
  vec2 other = vec2(-arm.y, arm.x);
  return max(max(cover(arm), cover(-arm)), max(cover(other), cover(-other)));
}

void main() {
  float inside = cover(vec2(0.0));
  float bright = max(max(cross4(vec2(1.0, 0.0)), cross4(vec2(0.707))), cross4(vec2(0.46, 0.19)));
  float dark = max(cross4(vec2(1.48, 0.61)), cross4(vec2(0.61, 1.48)));
  gl_FragColor = vec4(vec3(1.0, 0.8, 0.1) * bright, max(bright, dark) * (1.0 - inside));
}`;

/** Draws a line around a silhouette, over whatever stands in front of it. */
export class Outline {
  private readonly mask = new WebGLRenderTarget(1, 1, { depthBuffer: false });
  private readonly reach = new Vector2();
  private readonly pass = screenPass({
    fragmentShader: FRAGMENT,
    uniforms: { mask: { value: this.mask.texture }, reach: { value: this.reach } },
    transparent: true,
    depthTest: false,
  });

  setSize(width: number, height: number, pixelRatio: number): void {
    this.mask.setSize(width, height);
    this.reach.set(1 / width, 1 / height).multiplyScalar(WIDTH * pixelRatio);
  }

  draw(renderer: WebGLRenderer, silhouette: Object3D, bounds: Box3, camera: Camera): void {
    if (bounds.isEmpty()) return;
    renderer.setRenderTarget(this.mask);
    renderer.render(silhouette, camera);
    renderer.setRenderTarget(null);
    renderer.autoClear = false;
    this.confineTo(bounds, renderer, camera);
    renderer.render(this.pass, camera);
    renderer.setScissorTest(false);
    renderer.autoClear = true;
  }

  /** The pass reads many texels for each pixel, so it keeps to where the line can be. */
  private confineTo(bounds: Box3, renderer: WebGLRenderer, camera: Camera): void {
    const inView = bounds.clone().applyMatrix4(camera.matrixWorldInverse);
    // What reaches behind the camera may be anywhere on the screen.
    if (inView.max.z >= 0) return;
    const { min, max } = inView.applyMatrix4(camera.projectionMatrix);
    const size = new Vector2(this.mask.width, this.mask.height);
    const toPixels = ({ x, y }: Vector3, margin: number) =>
      new Vector2((x + 1) / 2, (y + 1) / 2)
        .addScaledVector(this.reach, margin)
        .clampScalar(0, 1)
        .multiply(size);
    const [from, to] = [toPixels(min, -2).floor(), toPixels(max, 2).ceil()];
    renderer.setScissor(from.x, from.y, to.x - from.x, to.y - from.y);
    renderer.setScissorTest(true);
  }

  dispose(): void {
    this.mask.dispose();
    disposeMesh(this.pass);
  }
}
