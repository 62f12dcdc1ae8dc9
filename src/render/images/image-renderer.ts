import type { Path, ShotRequest } from "../../scene/index.ts";
import type { ActiveCamera } from "../camera/active-camera.ts";
import { cameraStateOf, tightenClipping, UNIT_RECTANGLE } from "../camera/camera-state.ts";
import type { CanvasRenderer } from "../canvas/canvas-renderer.ts";
import type { SceneSwapper } from "../loading/scene-swapper.ts";

/** A render product, and one of its vars or else its colour. */
export interface ImageRequest {
  readonly product: Path;
  readonly var: Path | null;
}

const COLOR = { kind: "color", isInCameraSpace: false } as const;

/** Poses the scene for a requested image, and renders it. The scene is left with that image's purposes. */
export class ImageRenderer {
  private pendingCount = 0;

  constructor(
    private readonly canvasRenderer: CanvasRenderer,
    private readonly swapper: SceneSwapper,
    private readonly activeCamera: ActiveCamera,
  ) {}

  /** While an image is being rendered, playback must not move the scene. */
  get isBusy(): boolean {
    return this.pendingCount > 0;
  }

  async render(request: ImageRequest | null): Promise<Blob> {
    const { view } = this.activeCamera;
    this.pendingCount++;
    try {
      if (!request) return await this.renderUntilClosed(view.kind === "author" ? view : undefined);
      const product = { kind: "product", path: request.product, var: request.var } as const;
      return await this.swapper.withoutIsolation(() => this.renderUntilClosed(product));
    } finally {
      this.pendingCount--;
    }
  }

  /** With no request, renders the current view. */
  private async renderUntilClosed(request: ShotRequest | undefined): Promise<Blob> {
    const image = await this.swapper.untilClosed(this.renderShot(request));
    if (!image) throw new Error("The scene changed before its image was made.");
    return image;
  }

  private async renderShot(request: ShotRequest | undefined): Promise<Blob | undefined> {
    const { canvasRenderer, swapper } = this;
    const { source, time } = swapper;
    // Few visitors save an image, so the first frame doesn't wait for this.
    const { renderPng } = await import("./render-png.ts");
    const shot = request && (await source?.shotAt(request, time));
    if (shot && "problem" in shot) throw new Error(shot.problem.message);
    await swapper.ensurePurposes(shot?.output?.purposes);
    const { loadedScene } = swapper;
    await loadedScene?.complete;
    await swapper.syncTime(time);
    if (!loadedScene || loadedScene !== swapper.loadedScene || loadedScene.source !== source)
      return undefined;
    const { renderScene } = loadedScene;
    if (shot?.output) {
      return renderPng(
        canvasRenderer,
        renderScene,
        tightenClipping(cameraStateOf(shot, renderScene.root.matrix), renderScene.bounds()),
        shot.output,
      );
    }
    const { width, height } = canvasRenderer.size();
    const { cameraState } = this.activeCamera.fitToCanvas(canvasRenderer.aspect, renderScene.root.matrix);
    return renderPng(canvasRenderer, renderScene, cameraState, {
      resolution: [width, height],
      dataWindow: UNIT_RECTANGLE,
      content: COLOR,
    });
  }
}
