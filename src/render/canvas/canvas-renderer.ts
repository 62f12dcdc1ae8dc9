import { Raycaster, Vector3, type WebGLRenderer } from "three";
import type { Picked, Rectangle } from "../../scene/index.ts";
import type { FittedCamera } from "../camera/active-camera.ts";
import { pixelsIn } from "../camera/camera-state.ts";
import { type Background, HighContrastPass } from "../contrast/high-contrast-pass.ts";
import { gpuFinished, shaderLinked, startLinking } from "../gpu/gpu-sync.ts";
import { acquireContext, type RenderContext } from "../gpu/render-context.ts";
import type { RenderScene } from "../objects/render-scene.ts";
import { SceneRenderer } from "./scene-renderer.ts";
import { SelectionOutlinePass } from "./selection-outline-pass.ts";

export interface DisplayOptions {
  /** The background of the high-contrast image, or null for the scene's own colours. */
  readonly contrast: "system" | "light" | "dark" | null;
  /** Hides all but the selection. */
  readonly isolates: boolean;
}

const MAX_PIXEL_RATIO = 2;
const DRAFT_SCALE = 0.5;

/** Renders a frame to the canvas: the lit or high-contrast scene, the selection's outline and the letterbox. */
export class CanvasRenderer {
  readonly renderer: WebGLRenderer;
  readonly sceneRenderer: SceneRenderer;
  contrast: DisplayOptions["contrast"] = null;
  private readonly highContrast: HighContrastPass;
  private readonly darkScheme = matchMedia("(prefers-color-scheme: dark)");
  private readonly outline = new SelectionOutlinePass();
  private readonly context: RenderContext;

  constructor(private readonly canvas: HTMLCanvasElement) {
    this.context = acquireContext(canvas);
    this.renderer = this.context.renderer;
    this.sceneRenderer = new SceneRenderer(this.renderer);
    this.highContrast = new HighContrastPass(this.renderer);
  }

  onSchemeChange(listener: () => void, signal: AbortSignal): void {
    this.darkScheme.addEventListener("change", listener, { signal });
  }

  get aspect(): number {
    return (this.canvas.clientWidth || 1) / (this.canvas.clientHeight || 1);
  }

  size(isDraft = false) {
    const ratio = Math.min(devicePixelRatio, MAX_PIXEL_RATIO) * (isDraft ? DRAFT_SCALE : 1);
    const pixels = (length: number) => Math.max(1, Math.floor(length * ratio));
    return { width: pixels(this.canvas.clientWidth), height: pixels(this.canvas.clientHeight), ratio };
  }

  /**
   * The first use of a shader blocks this thread until the device has done all that was sent before. So shaders are
   * compiled ahead, and first used while nothing is being drawn.
   */
  async prepare({ cameraState }: FittedCamera, renderScene: RenderScene | undefined): Promise<void> {
    const { renderer, sceneRenderer } = this;
    const { gl } = this.context;
    if (gl.isContextLost()) return;
    const camera = sceneRenderer.cameraFor(cameraState);
    const known = new Set(renderer.info.programs);
    renderer.clippingPlanes = [...cameraState.planes];
    if (this.background()) this.highContrast.compile(camera);
    else sceneRenderer.compile(cameraState);
    if (renderScene) this.outline.compile(renderer, renderScene.selectionMask, camera);
    const fresh = () => renderer.info.programs?.filter((program) => !known.has(program)) ?? [];
    if (fresh().length === 0) return;
    for (const shader of fresh()) startLinking(renderer, shader);
    await gpuFinished(gl);
    for (const program of fresh()) {
      await shaderLinked(gl, program);
      if (!gl.isContextLost() && fresh().includes(program)) program.getUniforms();
    }
  }

  async render(
    { cameraState, visibleArea }: FittedCamera,
    renderScene: RenderScene | undefined,
    isDraft: boolean,
  ): Promise<void> {
    const { renderer, sceneRenderer, outline } = this;
    const canvas = renderer.domElement;
    if (this.context.gl.isContextLost()) return;
    const { width, height, ratio } = this.size(isDraft);
    if (canvas.width !== width || canvas.height !== height) renderer.setSize(width, height, false);
    outline.setSize(width, height, ratio);
    const [camera, background] = [sceneRenderer.cameraFor(cameraState), this.background()];
    const selected = renderScene?.selectionBounds();
    const isOutlined = renderScene && selected && !selected.isEmpty();
    renderer.clippingPlanes = [...cameraState.planes];
    if (isOutlined) outline.renderMask(renderer, renderScene.selectionMask, camera);
    if (background) {
      this.highContrast.setSize(width, height, ratio);
      this.highContrast.draw(renderScene?.root, cameraState, camera, background);
    } else sceneRenderer.render(cameraState);
    if (isOutlined) {
      outline.setStyle(
        background,
        background && renderScene.drawsUnselected ? this.highContrast.depths : null,
      );
      outline.draw(renderer, selected, camera);
    }
    this.letterbox(pixelsIn(visibleArea, width, height));
    this.context.present();
    await gpuFinished(this.context.gl);
  }

  /** What is drawn at a point whose coordinates run from -1 to 1, with Y up. */
  pick(
    { cameraState, visibleArea }: FittedCamera,
    renderScene: RenderScene,
    x: number,
    y: number,
  ): Picked | null {
    const [left, bottom, right, top] = visibleArea;
    const [u, v] = [(x + 1) / 2, (y + 1) / 2];
    if (u < left || u > right || v < bottom || v > top) return null;
    const camera = this.sceneRenderer.cameraFor(cameraState);
    // From the near plane to the far one, so that what is clipped away can't be picked.
    const [from, to] = [new Vector3(x, y, -1).unproject(camera), new Vector3(x, y, 1).unproject(camera)];
    const length = to.sub(from).length();
    return renderScene.pick(new Raycaster(from, to.normalize(), 0, length));
  }

  dispose(): void {
    for (const part of [this.outline, this.highContrast, this.sceneRenderer]) part.dispose();
    this.context.release();
  }

  private background(): Background | null {
    if (this.contrast !== "system") return this.contrast;
    return this.darkScheme.matches ? "dark" : "light";
  }

  private letterbox([left, bottom, right, top]: Rectangle): void {
    const { renderer } = this;
    const { width, height } = renderer.domElement;
    const bars = [
      [0, 0, left, height],
      [right, 0, width - right, height],
      [0, 0, width, bottom],
      [0, top, width, height - top],
    ] as const;
    renderer.setScissorTest(true);
    for (const [x, y, across, up] of bars) {
      renderer.setScissor(x, y, across, up);
      if (across > 0 && up > 0) renderer.clearColor();
    }
    renderer.setScissorTest(false);
  }
}
