import type { Diagnostic, Path, Picked, RenderSceneSource, TimeCode } from "../scene/index.ts";
import type { CameraChoice, CameraFrustum, Listener } from "./camera/active-camera.ts";
import type { DisplayOptions } from "./canvas/canvas-renderer.ts";
import type { ImageRequest } from "./images/image-renderer.ts";
import type { VisibleContent } from "./loading/scene-swapper.ts";

export type { CameraChoice, DisplayOptions, ImageRequest, VisibleContent };

export interface ViewportEvents {
  /** May be called again with the same value. */
  onContent(content: VisibleContent): void;
  onPick(picked: Picked | null): void;
  onDiagnostic(diagnostic: Diagnostic): void;
  /** The view has become free: the user moved the camera, or the scene's camera can't be looked through. */
  onViewLeft(): void;
  /** The user has orbited, panned or zoomed. */
  onCameraMoved(): void;
  /** A pointer has started or stopped dragging the camera. */
  onDragChange(isDragging: boolean): void;
  onListener(listener: Listener): void;
  onContextLost(): void;
  onContextRestored(): void;
}

export interface Viewport {
  /**
   * Resolves when all the geometry has been drawn, or when a later call supersedes it. With `keepCamera`, the
   * free camera stays where it is, and the old scene is drawn until the new one is ready.
   */
  show(
    source: RenderSceneSource,
    options: { time: TimeCode; view: CameraChoice; keepCamera?: boolean },
  ): Promise<void>;
  /** Times that arrive faster than they can be drawn are skipped. */
  setTime(time: TimeCode): void;
  /** Highlights the prim and its descendants, or one instance of a point instancer. */
  select(path: Path | null, instance?: number): void;
  /** Resolves when the view has been drawn. */
  setView(view: CameraChoice): Promise<void>;
  /** A scene without lights of its own has the default lighting either way. */
  setLighting(lighting: "scene" | "studio"): void;
  setDisplayOptions(options: DisplayOptions): void;
  /** A PNG of a product, or with null of the current view. Rejects with an error that says why not. */
  renderImage(request: ImageRequest | null): Promise<Blob>;
  /** Moves the camera around what it looks at. */
  orbit(leftDegrees: number, upDegrees: number): void;
  /** Moves the camera right and up, in heights of the view: 0.1 is a small step. */
  pan(x: number, y: number): void;
  /** Above 1 moves closer. */
  zoom(factor: number): void;
  /** Fits a prim, several, or with null the scene, in the view. False when nothing of it is drawn. */
  frame(path: Path | readonly Path[] | null, instance?: number): boolean;
  /** What is drawn at a point whose coordinates run from -1 to 1, with Y up. */
  pick(x: number, y: number): Picked | null;
  /** Null while no scene is shown. */
  cameraFrustum(): CameraFrustum | null;
  resetCamera(): void;
  dispose(): void;
}
