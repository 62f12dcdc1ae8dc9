import { Quaternion, type Scene, Vector3, type WebGLCubeRenderTarget, type WebGLRenderer } from "three";
import type { ActiveLight } from "../lights/lights.ts";
import type { Panorama } from "../lights/panorama.ts";
import { DEFAULT_LUMINANCE, defaultEnvironment, domeEnvironment } from "./environment-maps.ts";

/** The minimum ambient light. It approximates bounced light, and keeps unlit surfaces visible. */
const FILL = 0.15;
const COLOR_TOLERANCE = 0.01;

/** Image-based lighting, from the default environment or from the scene's strongest dome light. */
export class EnvironmentLighting {
  private defaultMap: WebGLCubeRenderTarget | undefined;
  private dome: { map: WebGLCubeRenderTarget; color: Vector3; panorama: Panorama | undefined } | undefined;

  constructor(
    private readonly renderer: WebGLRenderer,
    private readonly scene: Scene,
  ) {}

  /** Without scene lights, the default environment is used at full strength. */
  update(activeLights: readonly ActiveLight[] | undefined): void {
    const dome = activeLights?.find(({ emitter }) => emitter.kind === "dome");
    const level = (dome?.light.intensity ?? 0) / Math.PI;
    if (dome && level >= FILL) {
      this.applyDome(dome, level);
      return;
    }
    this.defaultMap ??= defaultEnvironment(this.renderer);
    this.scene.environment = this.defaultMap.texture;
    this.scene.environmentIntensity = activeLights ? (FILL - level) / DEFAULT_LUMINANCE : 1;
    this.scene.environmentRotation.set(0, 0, 0);
  }

  discardDome(): void {
    this.dome?.map.dispose();
    this.dome = undefined;
  }

  /** `update` draws the maps again. */
  dispose(): void {
    this.discardDome();
    this.defaultMap?.dispose();
    this.defaultMap = undefined;
  }

  private applyDome({ light, panorama: image }: ActiveLight, level: number): void {
    const color = new Vector3().setFromColor(light.color);
    const panorama = image?.isPlain ? undefined : image;
    if (
      !this.dome ||
      this.dome.panorama !== panorama ||
      this.dome.color.distanceTo(color) > COLOR_TOLERANCE
    ) {
      this.discardDome();
      this.dome = { map: domeEnvironment(this.renderer, color, panorama), color, panorama };
    }
    light.visible = false;
    this.scene.environment = this.dome.map.texture;
    this.scene.environmentIntensity = level;
    const rotation = new Quaternion();
    this.scene.environmentRotation.setFromQuaternion(
      panorama ? light.getWorldQuaternion(rotation) : rotation,
    );
  }
}
