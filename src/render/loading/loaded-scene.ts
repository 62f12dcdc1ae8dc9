import type { Vector3 } from "three";
import type { RenderSceneSource, TimeCode } from "../../scene/index.ts";
import { sleep } from "../gpu/frame-pacer.ts";
import { Lights } from "../lights/lights.ts";
import { type LoadOptions, loadPicture } from "../objects/load-picture.ts";
import type { Picture } from "../objects/render-scene.ts";
import { homePoints } from "./home-view.ts";

/** Drawing before the textures come compiles each shader twice, but a slow one must not hold up the picture. */
const TEXTURE_WAIT_MILLISECONDS = 3000;

/** A scene that is ready to draw: its picture and its lights, at one time. */
export class Exhibit {
  /** The points that the home view shows. */
  home: Vector3[] = [];
  /** Resolves when the last image has come. */
  complete: Promise<unknown> = Promise.resolve();
  isComplete = false;
  private isDisposed = false;

  private constructor(
    readonly source: RenderSceneSource,
    readonly picture: Picture,
    readonly lights: Lights,
    private time: TimeCode,
  ) {}

  /** Resolves with nothing once aborted. */
  static async load(source: RenderSceneSource, options: LoadOptions & { signal: AbortSignal }) {
    const { time, report, signal } = options;
    const picture = await loadPicture(source, options);
    if (!picture) return undefined;
    const lights = new Lights(source, picture.textures, report);
    picture.root.add(lights.root);
    const exhibit = new Exhibit(source, picture, lights, time);
    // If the source has failed, the first pose that playback asks for will say so.
    exhibit.home = await homePoints(picture, source, time).catch(() => []);
    exhibit.complete = Promise.all([picture.textured(), lights.setTime(time)]).then(
      () => {
        exhibit.isComplete = true;
      },
      (error: unknown) => {
        if (!exhibit.isDisposed && !signal.aborted) throw error;
      },
    );
    try {
      await Promise.race([exhibit.complete, sleep(TEXTURE_WAIT_MILLISECONDS)]);
    } catch (error) {
      exhibit.dispose();
      throw error;
    }
    if (!signal.aborted) return exhibit;
    exhibit.dispose();
    return undefined;
  }

  get isAnimated(): boolean {
    return this.picture.isAnimated || this.lights.isAnimated;
  }

  /** Tells whether anything changed. */
  async setTime(time: TimeCode): Promise<boolean> {
    if (!this.isAnimated || time === this.time) return false;
    this.time = time;
    const pose = this.picture.isAnimated ? await this.source.poseAt(time) : undefined;
    if (this.isDisposed) return false;
    const hasMoved = pose !== undefined && this.picture.setPose(pose);
    if (this.isComplete) await this.lights.setTime(time);
    return !this.isDisposed && (hasMoved || this.lights.isAnimated);
  }

  dispose(): void {
    this.isDisposed = true;
    this.lights.dispose();
    this.picture.dispose();
  }
}
