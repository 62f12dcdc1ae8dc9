import type { Diagnostic, Path, Picked, RenderSceneSource, TimeCode, Vector3 } from "../scene/index.ts";

export type View =
  { readonly kind: "free" } | { readonly kind: "camera"; readonly path: Path } | { readonly kind: "author" };

/** A render product, and one of its vars or else its colour. */
export interface ImageRequest {
  readonly product: Path;
  readonly var: Path | null;
}

/** Where the camera is, in the stage's axes and units. */
export interface Listener {
  readonly position: Vector3;
  readonly forward: Vector3;
  readonly up: Vector3;
}

export interface Gaze extends Listener {
  /** From the bottom of the picture to its top. */
  readonly fovDegrees: number;
  readonly aspect: number;
}

export interface Look {
  /** The ground of the high-contrast picture, or null for the scene's own colours. */
  readonly contrast: "system" | "light" | "dark" | null;
  /** Hides all but the selection. */
  readonly isolates: boolean;
}

/** What is drawn. An animated scene that has `nothingNow` may have something at another time. */
export type Content = "everything" | "selection" | "nothing" | "nothingNow";

export interface ViewportEvents {
  /** May repeat itself. */
  onContent(content: Content): void;
  onPick(picked: Picked | null): void;
  onDiagnostic(diagnostic: Diagnostic): void;
  /** The view has become free: the user moved the camera, or the scene's camera can't be looked through. */
  onViewLeft(): void;
  /** The user has orbited, panned or zoomed. */
  onCameraMoved(): void;
  /** A pointer has taken hold of the camera, or let go. */
  onGrip(isHeld: boolean): void;
  onListener(listener: Listener): void;
  onContextLost(): void;
  onContextRestored(): void;
}

export interface Viewport {
  /**
   * Resolves when all the geometry has been drawn, or when a later call supersedes it. With `keepCamera`, the
   * free camera stays where it is, and the old picture stays until the new one is ready.
   */
  show(
    source: RenderSceneSource,
    options: { time: TimeCode; view: View; keepCamera?: boolean },
  ): Promise<void>;
  /** Times that arrive faster than they can be drawn are skipped. */
  setTime(time: TimeCode): void;
  /** Highlights the prim and its descendants, or one instance of a point instancer. */
  select(path: Path | null, instance?: number): void;
  /** Resolves when the view has been drawn. */
  setView(view: View): Promise<void>;
  /** A scene without lights of its own has the studio's either way. */
  setLighting(lighting: "scene" | "studio"): void;
  setLook(look: Look): void;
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
  /** What is drawn at a place, from -1 to 1, with Y up. */
  pick(x: number, y: number): Picked | null;
  /** Null while no scene is shown. */
  gaze(): Gaze | null;
  resetCamera(): void;
  dispose(): void;
}
