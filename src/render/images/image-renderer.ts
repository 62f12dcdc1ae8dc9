import type { ShotRequest } from "../../scene/index.ts";
import type { Viewpoint } from "../camera/active-camera.ts";
import { eyeOf, hugging, WHOLE } from "../camera/camera-state.ts";
import type { Screen } from "../canvas/canvas-renderer.ts";
import type { Showing } from "../loading/scene-swapper.ts";
import type { ImageRequest } from "../viewport-types.ts";
import { renderImage } from "./render-png.ts";

const COLOR = { kind: "color", isInCameraSpace: false } as const;

/** Sets the scene up as an image asks, and takes it. The scene is left with that image's purposes. */
export class Photographer {
  private waiting = 0;

  constructor(
    private readonly screen: Screen,
    private readonly showing: Showing,
    private readonly viewpoint: Viewpoint,
  ) {}

  /** Playback must not move the scene meanwhile. */
  get isBusy(): boolean {
    return this.waiting > 0;
  }

  async take(request: ImageRequest | null): Promise<Blob> {
    const { view } = this.viewpoint;
    this.waiting++;
    try {
      if (!request) return await this.shoot(view.kind === "author" ? view : undefined);
      const product = { kind: "product", path: request.product, var: request.var } as const;
      return await this.showing.unisolated(() => this.shoot(product));
    } finally {
      this.waiting--;
    }
  }

  /** With no request, what is on the screen. */
  private async shoot(request: ShotRequest | undefined): Promise<Blob> {
    const image = await this.showing.whileOpen(this.expose(request));
    if (!image) throw new Error("The scene changed before its image was made.");
    return image;
  }

  private async expose(request: ShotRequest | undefined): Promise<Blob | undefined> {
    const { screen, showing } = this;
    const { source, time } = showing;
    const shot = request && (await source?.shotAt(request, time));
    if (shot && "problem" in shot) throw new Error(shot.problem.message);
    await showing.ensurePurposes(shot?.output?.purposes);
    const { exhibit } = showing;
    await exhibit?.complete;
    await showing.catchUp(time);
    if (!exhibit || exhibit !== showing.exhibit || exhibit.source !== source) return undefined;
    const { picture } = exhibit;
    if (shot?.output) {
      return renderImage(
        screen,
        picture,
        hugging(eyeOf(shot, picture.root.matrix), picture.bounds()),
        shot.output,
      );
    }
    const { width, height } = screen.size();
    const { eye } = this.viewpoint.sight(screen.aspect, picture.root.matrix);
    return renderImage(screen, picture, eye, {
      resolution: [width, height],
      dataWindow: WHOLE,
      content: COLOR,
    });
  }
}
