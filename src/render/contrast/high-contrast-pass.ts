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
import type { CameraState } from "../camera/camera-state.ts";
import { disposeMesh, fullscreenPass } from "../gpu/fullscreen-pass.ts";
import { EDGE_SHADER } from "./edge-shader.ts";
import { GBufferMaterial } from "./g-buffer-material.ts";

/** In CSS pixels. */
const LINE = 2.2;
const DOT_SPACING = 12;

export type Background = "light" | "dark";

/** Draws the high-contrast image: the posed meshes into a G-buffer, then an edge pass over it. */
export class HighContrastPass {
  /** The depth buffer of the last frame. */
  readonly depths = new DepthTexture(1, 1);
  private readonly gBuffer = new WebGLRenderTarget(1, 1, {
    minFilter: NearestFilter,
    magFilter: NearestFilter,
    depthTexture: this.depths,
  });
  private readonly gBufferMaterials = new WeakMap<MeshPhysicalMaterial, GBufferMaterial>();
  private readonly dotSpacing = { value: DOT_SPACING };
  private readonly uniforms = {
    gBuffer: { value: this.gBuffer.texture },
    depths: { value: this.depths },
    lineWidth: { value: new Vector2() },
    range: { value: new Vector2() },
    background: { value: 0 },
    lineSize: { value: 0 },
    isOrthographicView: { value: false },
  };
  private readonly edgePass = fullscreenPass({
    fragmentShader: EDGE_SHADER,
    uniforms: this.uniforms,
    depthTest: false,
  });

  constructor(private readonly renderer: WebGLRenderer) {}

  setSize(width: number, height: number, pixelRatio: number): void {
    this.gBuffer.setSize(width, height);
    this.uniforms.lineWidth.value.set(1 / width, 1 / height).multiplyScalar(Math.max(LINE * pixelRatio, 1));
    this.dotSpacing.value = Math.round(DOT_SPACING * pixelRatio);
  }

  compile(camera: Camera): void {
    this.renderer.compile(this.edgePass, camera);
  }

  draw(root: Object3D | undefined, cameraState: CameraState, camera: Camera, background: Background): void {
    const { renderer, uniforms } = this;
    const clearAlpha = renderer.getClearAlpha();
    renderer.setRenderTarget(this.gBuffer);
    renderer.setClearAlpha(0);
    renderer.clippingPlanes = [...cameraState.planes];
    if (root) this.drawGBuffer(root, camera);
    else renderer.clear();
    renderer.setRenderTarget(null);
    renderer.setClearAlpha(clearAlpha);

    uniforms.range.value.set(cameraState.near, cameraState.far);
    uniforms.isOrthographicView.value = cameraState.isOrthographic;
    uniforms.lineSize.value = (cameraState.window[3] - cameraState.window[1]) * uniforms.lineWidth.value.y;
    uniforms.background.value = background === "light" ? 1 : 0;
    renderer.render(this.edgePass, camera);
  }

  dispose(): void {
    this.gBuffer.dispose();
    disposeMesh(this.edgePass);
  }

  private drawGBuffer(root: Object3D, camera: Camera): void {
    const originals = new Map<Mesh, MeshPhysicalMaterial>();
    for (const mesh of root.children) {
      if (!(mesh instanceof Mesh && mesh.material instanceof MeshPhysicalMaterial)) continue;
      const substitute =
        this.gBufferMaterials.get(mesh.material) ?? new GBufferMaterial(mesh.material, this.dotSpacing);
      this.gBufferMaterials.set(mesh.material, substitute);
      originals.set(mesh, mesh.material);
      mesh.material = substitute.current();
    }
    try {
      this.renderer.render(root, camera);
    } finally {
      for (const [mesh, material] of originals) mesh.material = material;
    }
  }
}
