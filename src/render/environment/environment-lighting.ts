import { Quaternion, type Scene, Vector3, type WebGLCubeRenderTarget, type WebGLRenderer } from "three";
import type { Shining } from "../lights/lights.ts";
import type { Panorama } from "../lights/panorama.ts";
import { domeEnvironment, STUDIO_LEVEL, studioEnvironment } from "./environment-maps.ts";

/** The least light from all around. It stands for bounced light, and keeps what no lamp reaches visible. */
const FILL = 0.15;
const NOTICEABLE = 0.01;

/** The light that comes from all around: the studio's, or a scene's strongest dome. */
export class Ambience {
  private studio: WebGLCubeRenderTarget | undefined;
  private dome: { map: WebGLCubeRenderTarget; color: Vector3; panorama: Panorama | undefined } | undefined;

  constructor(
    private readonly renderer: WebGLRenderer,
    private readonly scene: Scene,
  ) {}

  /** With no lights of the scene's, the studio's at full strength. */
  follow(shining: readonly Shining[] | undefined): void {
    const dome = shining?.find(({ emitter }) => emitter.kind === "dome");
    const level = (dome?.lamp.intensity ?? 0) / Math.PI;
    if (dome && level >= FILL) {
      this.shineDome(dome, level);
      return;
    }
    this.studio ??= studioEnvironment(this.renderer);
    this.scene.environment = this.studio.texture;
    this.scene.environmentIntensity = shining ? (FILL - level) / STUDIO_LEVEL : 1;
    this.scene.environmentRotation.set(0, 0, 0);
  }

  forgetDome(): void {
    this.dome?.map.dispose();
    this.dome = undefined;
  }

  /** `follow` draws the maps again. */
  dispose(): void {
    this.forgetDome();
    this.studio?.dispose();
    this.studio = undefined;
  }

  private shineDome({ lamp, panorama: image }: Shining, level: number): void {
    const color = new Vector3().setFromColor(lamp.color);
    const panorama = image?.isPlain ? undefined : image;
    if (!this.dome || this.dome.panorama !== panorama || this.dome.color.distanceTo(color) > NOTICEABLE) {
      this.forgetDome();
      this.dome = { map: domeEnvironment(this.renderer, color, panorama), color, panorama };
    }
    lamp.visible = false;
    this.scene.environment = this.dome.map.texture;
    this.scene.environmentIntensity = level;
    const turn = new Quaternion();
    this.scene.environmentRotation.setFromQuaternion(panorama ? lamp.getWorldQuaternion(turn) : turn);
  }
}
