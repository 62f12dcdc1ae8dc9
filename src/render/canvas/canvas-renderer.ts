import { Raycaster, Vector3, type WebGLRenderer } from "three";
import type { Picked, Rectangle } from "../../scene/index.ts";
import type { Sight } from "../camera/active-camera.ts";
import { pixelsIn } from "../camera/camera-state.ts";
import { Contrast, type Ground } from "../contrast/high-contrast-pass.ts";
import { gpuFinished, shaderLinked, startLinking } from "../gpu/gpu-sync.ts";
import { acquireContext, type RenderContext } from "../gpu/render-context.ts";
import type { Picture } from "../objects/render-scene.ts";
import type { Look } from "../viewport-types.ts";
import { Studio } from "./scene-renderer.ts";
import { Outline } from "./selection-outline-pass.ts";

const MAX_PIXEL_RATIO = 2;
const DRAFT_SCALE = 0.5;

/** The canvas, and what is painted on it: the studio or the high-contrast picture, the selection's outline and the letterbox. */
export class Screen {
  readonly renderer: WebGLRenderer;
  readonly studio: Studio;
  contrast: Look["contrast"] = null;
  private readonly highContrast: Contrast;
  private readonly darkScheme = matchMedia("(prefers-color-scheme: dark)");
  private readonly outline = new Outline();
  private readonly context: RenderContext;

  constructor(private readonly canvas: HTMLCanvasElement) {
    this.context = acquireContext(canvas);
    this.renderer = this.context.renderer;
    this.studio = new Studio(this.renderer);
    this.highContrast = new Contrast(this.renderer);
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
  async prepare({ eye }: Sight, picture: Picture | undefined): Promise<void> {
    const { renderer, studio } = this;
    const { gl } = this.context;
    if (gl.isContextLost()) return;
    const camera = studio.cameraFor(eye);
    const known = new Set(renderer.info.programs);
    renderer.clippingPlanes = [...eye.planes];
    if (this.ground()) this.highContrast.compile(camera);
    else studio.compile(eye);
    if (picture) this.outline.compile(renderer, picture.highlight, camera);
    const fresh = () => renderer.info.programs?.filter((program) => !known.has(program)) ?? [];
    if (fresh().length === 0) return;
    for (const shader of fresh()) startLinking(renderer, shader);
    await gpuFinished(gl);
    for (const program of fresh()) {
      await shaderLinked(gl, program);
      if (!gl.isContextLost() && fresh().includes(program)) program.getUniforms();
    }
  }

  async paint({ eye, opening }: Sight, picture: Picture | undefined, isDraft: boolean): Promise<void> {
    const { renderer, studio, outline } = this;
    const canvas = renderer.domElement;
    if (this.context.gl.isContextLost()) return;
    const { width, height, ratio } = this.size(isDraft);
    if (canvas.width !== width || canvas.height !== height) renderer.setSize(width, height, false);
    outline.setSize(width, height, ratio);
    const [camera, ground] = [studio.cameraFor(eye), this.ground()];
    const selected = picture?.highlightBounds();
    const isOutlined = picture && selected && !selected.isEmpty();
    renderer.clippingPlanes = [...eye.planes];
    if (isOutlined) outline.trace(renderer, picture.highlight, camera);
    if (ground) {
      this.highContrast.setSize(width, height, ratio);
      this.highContrast.draw(picture?.root, eye, camera, ground);
    } else studio.render(eye);
    if (isOutlined) {
      outline.setStyle(ground, ground && picture.drawsUnselected ? this.highContrast.depths : null);
      outline.draw(renderer, selected, camera);
    }
    this.letterbox(pixelsIn(opening, width, height));
    this.context.present();
    await gpuFinished(this.context.gl);
  }

  /** What is painted at a place, from -1 to 1, with Y up. */
  pick({ eye, opening }: Sight, picture: Picture, x: number, y: number): Picked | null {
    const [left, bottom, right, top] = opening;
    const [u, v] = [(x + 1) / 2, (y + 1) / 2];
    if (u < left || u > right || v < bottom || v > top) return null;
    const camera = this.studio.cameraFor(eye);
    // From the near plane to the far one, so that what is clipped away can't be picked.
    const [from, to] = [new Vector3(x, y, -1).unproject(camera), new Vector3(x, y, 1).unproject(camera)];
    const length = to.sub(from).length();
    return picture.pick(new Raycaster(from, to.normalize(), 0, length));
  }

  dispose(): void {
    for (const part of [this.outline, this.highContrast, this.studio]) part.dispose();
    this.context.release();
  }

  private ground(): Ground | null {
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
