import {
  type Box3,
  type Camera,
  DepthTexture,
  type Object3D,
  Vector2,
  Vector3,
  type WebGLRenderer,
  WebGLRenderTarget,
} from "three";
import type { Background } from "../contrast/high-contrast-pass.ts";
import { disposeMesh, fullscreenPass } from "../gpu/fullscreen-pass.ts";

/** A band of this width in CSS pixels, with an edge, so that one of the two stands out against any colour. */
const STYLES = {
  default: { width: 3, band: [1, 0.8, 0.1], edge: [0, 0, 0] },
  dark: { width: 7, band: [1, 1, 0.3], edge: [0, 0, 0] },
  light: { width: 7, band: [0, 0, 0.35], edge: [1, 1, 1] },
} as const;
/** From one stripe to the next, in CSS pixels along a row. */
const STRIPE_SPACING = 20;

const FRAGMENT = /* glsl */ `
uniform sampler2D mask, maskDepths, sceneDepths;
uniform vec2 lineWidth;
uniform vec3 band, edge;
uniform float stripeSpacing;
varying vec2 vUv;

float coverage(vec2 offset) {
  return textureLod(mask, vUv + offset * lineWidth, 0.0).r;
}

float cross4(vec2 arm) {
  vec2 other = vec2(-arm.y, arm.x);
  return max(max(coverage(arm), coverage(-arm)), max(coverage(other), coverage(-other)));
}

void main() {
  float inside = coverage(vec2(0.0));
  float bright = max(max(cross4(vec2(1.0, 0.0)), cross4(vec2(0.707))), cross4(vec2(0.46, 0.19)));
  float dark = max(cross4(vec2(1.48, 0.61)), cross4(vec2(0.61, 1.48)));
  gl_FragColor = vec4(mix(edge, band, bright), max(bright, dark) * (1.0 - inside));
  if (stripeSpacing == 0.0) return;
  // Unlike the line, the stripes are depth-tested.
  float depth = textureLod(maskDepths, vUv, 0.0).r;
  float slack = fwidth(depth) + 1e-6;
  if (inside > 0.5 && depth <= textureLod(sceneDepths, vUv, 0.0).r + slack) {
    float away = abs(fract((gl_FragCoord.x - gl_FragCoord.y + 0.25) / stripeSpacing) - 0.5);
    gl_FragColor = vec4(away < 0.125 ? band : edge, float(away < 0.225));
  }
}`;

/** Draws a line around a silhouette, over whatever stands in front of it. */
export class SelectionOutlinePass {
  private readonly mask = new WebGLRenderTarget(1, 1, { depthTexture: new DepthTexture(1, 1) });
  private readonly lineWidth = new Vector2();
  private pixelRatio = 1;
  private readonly style = {
    band: { value: new Vector3() },
    edge: { value: new Vector3() },
    stripeSpacing: { value: 0 },
    sceneDepths: { value: null as DepthTexture | null },
  };
  private readonly pass = fullscreenPass({
    fragmentShader: FRAGMENT,
    uniforms: {
      mask: { value: this.mask.texture },
      maskDepths: { value: this.mask.depthTexture },
      lineWidth: { value: this.lineWidth },
      ...this.style,
    },
    transparent: true,
    depthTest: false,
  });

  setSize(width: number, height: number, pixelRatio: number): void {
    this.mask.setSize(width, height);
    this.pixelRatio = pixelRatio;
  }

  /** The high-contrast image is full of lines, so given `sceneDepths` the selection is also striped. */
  setStyle(background: Background | null, sceneDepths: DepthTexture | null): void {
    const { mask, style, pixelRatio } = this;
    const { width, band, edge } = STYLES[background ?? "default"];
    this.lineWidth.set(1 / mask.width, 1 / mask.height).multiplyScalar(width * pixelRatio);
    style.band.value.fromArray(band);
    style.edge.value.fromArray(edge);
    style.sceneDepths.value = sceneDepths;
    style.stripeSpacing.value = sceneDepths ? STRIPE_SPACING * pixelRatio : 0;
  }

  /** The silhouette's meshes share one material, so compiling the first is enough. */
  compile(renderer: WebGLRenderer, silhouette: Object3D, camera: Camera): void {
    const [first] = silhouette.children;
    if (first) {
      renderer.setRenderTarget(this.mask);
      renderer.compile(first, camera);
      renderer.setRenderTarget(null);
    }
    renderer.compile(this.pass, camera);
  }

  /** Call before the scene is drawn, so that a new shader for the mask has no drawing to wait for. */
  renderMask(renderer: WebGLRenderer, silhouette: Object3D, camera: Camera): void {
    renderer.setRenderTarget(this.mask);
    renderer.render(silhouette, camera);
    renderer.setRenderTarget(null);
  }

  /** Draws the line around the mask, which has these bounds. */
  draw(renderer: WebGLRenderer, bounds: Box3, camera: Camera): void {
    renderer.autoClear = false;
    this.scissorTo(bounds, renderer, camera);
    renderer.render(this.pass, camera);
    renderer.setScissorTest(false);
    renderer.autoClear = true;
  }

  /** The pass reads many texels for each pixel, so it is limited to where the line can be. */
  private scissorTo(bounds: Box3, renderer: WebGLRenderer, camera: Camera): void {
    const inView = bounds.clone().applyMatrix4(camera.matrixWorldInverse);
    // What reaches behind the camera may be anywhere on the screen.
    if (inView.max.z >= 0) return;
    const { min, max } = inView.applyMatrix4(camera.projectionMatrix);
    const size = new Vector2(this.mask.width, this.mask.height);
    const toPixels = ({ x, y }: Vector3, margin: number) =>
      new Vector2((x + 1) / 2, (y + 1) / 2)
        .addScaledVector(this.lineWidth, margin)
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
