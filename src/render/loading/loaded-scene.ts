import type { Vector3 } from "three";
import type { RenderSceneSource, TimeCode } from "../../scene/index.ts";
import { sleep } from "../gpu/frame-pacer.ts";
import { Lights } from "../lights/lights.ts";
import type { RenderScene } from "../objects/render-scene.ts";
import { type LoadOptions, loadRenderScene } from "../objects/render-scene.ts";
import { homePoints } from "./home-view.ts";

/** Drawing before the textures load compiles each shader twice, but a slow texture must not delay the first frame. */
const TEXTURE_WAIT_MILLISECONDS = 3000;

/** A scene that is ready to draw: its meshes and its lights, at one time. */
export class LoadedScene {
  /** The points that the home view shows. */
  home: Vector3[] = [];
  /** Resolves when the last image has come. */
  complete: Promise<unknown> = Promise.resolve();
  isComplete = false;
  private isDisposed = false;

  private constructor(
    readonly source: RenderSceneSource,
    readonly renderScene: RenderScene,
    readonly lights: Lights,
    private time: TimeCode,
  ) {}

  /** Resolves with nothing once aborted. */
  static async load(source: RenderSceneSource, options: LoadOptions & { signal: AbortSignal }) {
    const { time, report, signal } = options;
    const renderScene = await loadRenderScene(source, options);
    if (!renderScene) return undefined;
    const lights = new Lights(source, renderScene.textures, report);
    renderScene.root.add(lights.root);
    const loadedScene = new LoadedScene(source, renderScene, lights, time);
    // If the source has failed, the first pose that playback asks for will say so.
    loadedScene.home = await homePoints(renderScene, source, time).catch(() => []);
    loadedScene.complete = Promise.all([renderScene.texturesLoaded(), lights.setTime(time)]).then(
      () => {
        loadedScene.isComplete = true;
      },
      (error: unknown) => {
        if (!loadedScene.isDisposed && !signal.aborted) throw error;
      },
    );
    try {
      await Promise.race([loadedScene.complete, sleep(TEXTURE_WAIT_MILLISECONDS)]);
    } catch (error) {
      loadedScene.dispose();
      throw error;
    }
    if (!signal.aborted) return loadedScene;
    loadedScene.dispose();
    return undefined;
  }

  get isAnimated(): boolean {
    return this.renderScene.isAnimated || this.lights.isAnimated;
  }

  /** Returns whether anything changed. */
  async setTime(time: TimeCode): Promise<boolean> {
    if (!this.isAnimated || time === this.time) return false;
    this.time = time;
    const pose = this.renderScene.isAnimated ? await this.source.poseAt(time) : undefined;
    if (this.isDisposed) return false;
    const hasMoved = pose !== undefined && this.renderScene.setPose(pose);
    if (this.isComplete) await this.lights.setTime(time);
    return !this.isDisposed && (hasMoved || this.lights.isAnimated);
  }

  dispose(): void {
    this.isDisposed = true;
    this.lights.dispose();
    this.renderScene.dispose();
  }
}
