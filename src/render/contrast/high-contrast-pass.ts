import {
  type Camera,
  DepthTexture,
  Mesh,
  MeshPhysicalMaterial,
  NearestFilter,
  type Object3D,
  Vector2,
  type WebGLRenderer,
  WebGLRenderTarget,
} from "three";
import type { Eye } from "../camera/camera-state.ts";
import { disposeMesh, screenPass } from "../gpu/fullscreen-pass.ts";
import { INK } from "./edge-shader.ts";
import { SurveyMaterial } from "./g-buffer-material.ts";

/** In CSS pixels. */
const LINE = 2.2;
const DOT_SPACING = 12;

export type Ground = "light" | "dark";

/** The high-contrast picture. It surveys the meshes as they stand, so it follows every kind of motion. */
export class Contrast {
  /** Of the last frame. */
  readonly depths = new DepthTexture(1, 1);
  private readonly survey = new WebGLRenderTarget(1, 1, {
    minFilter: NearestFilter,
    magFilter: NearestFilter,
    depthTexture: this.depths,
  });
  private readonly standIns = new WeakMap<MeshPhysicalMaterial, SurveyMaterial>();
  private readonly dotSpacing = { value: DOT_SPACING };
  private readonly uniforms = {
    survey: { value: this.survey.texture },
    depths: { value: this.depths },
    reach: { value: new Vector2() },
    range: { value: new Vector2() },
    ground: { value: 0 },
    lineSize: { value: 0 },
    isParallel: { value: false },
  };
  private readonly ink = screenPass({ fragmentShader: INK, uniforms: this.uniforms, depthTest: false });

  constructor(private readonly renderer: WebGLRenderer) {}

  setSize(width: number, height: number, pixelRatio: number): void {
    this.survey.setSize(width, height);
    this.uniforms.reach.value.set(1 / width, 1 / height).multiplyScalar(Math.max(LINE * pixelRatio, 1));
    this.dotSpacing.value = Math.round(DOT_SPACING * pixelRatio);
  }

  compile(camera: Camera): void {
    this.renderer.compile(this.ink, camera);
  }

  draw(subject: Object3D | undefined, eye: Eye, camera: Camera, ground: Ground): void {
    const { renderer, uniforms } = this;
    const clearAlpha = renderer.getClearAlpha();
    renderer.setRenderTarget(this.survey);
    renderer.setClearAlpha(0);
    renderer.clippingPlanes = [...eye.planes];
    if (subject) this.drawSurvey(subject, camera);
    else renderer.clear();
    renderer.setRenderTarget(null);
    renderer.setClearAlpha(clearAlpha);

    uniforms.range.value.set(eye.near, eye.far);
    uniforms.isParallel.value = eye.isOrthographic;
    uniforms.lineSize.value = (eye.window[3] - eye.window[1]) * uniforms.reach.value.y;
    uniforms.ground.value = ground === "light" ? 1 : 0;
    renderer.render(this.ink, camera);
  }

  dispose(): void {
    this.survey.dispose();
    disposeMesh(this.ink);
  }

  private drawSurvey(subject: Object3D, camera: Camera): void {
    const originals = new Map<Mesh, MeshPhysicalMaterial>();
    for (const mesh of subject.children) {
      if (!(mesh instanceof Mesh && mesh.material instanceof MeshPhysicalMaterial)) continue;
      const standIn = this.standIns.get(mesh.material) ?? new SurveyMaterial(mesh.material, this.dotSpacing);
      this.standIns.set(mesh.material, standIn);
      originals.set(mesh, mesh.material);
      mesh.material = standIn.current();
    }
    try {
      this.renderer.render(subject, camera);
    } finally {
      for (const [mesh, material] of originals) mesh.material = material;
    }
  }
}
