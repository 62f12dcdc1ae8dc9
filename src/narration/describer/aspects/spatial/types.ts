import type { Prim, TimeCode } from "../../../../usd/index.ts";
import type { SpatialLayout } from "./spatial-layout.ts";

/** A viewpoint, in the stage's axes and units. */
export interface Eye {
  readonly position: readonly [number, number, number];
  readonly forward: readonly [number, number, number];
  readonly up: readonly [number, number, number];
  /** From the bottom of the picture to its top. */
  readonly fovDegrees: number;
  /** Width over height. */
  readonly aspect: number;
  /** For an orthographic camera, the height of its picture. */
  readonly orthographicHeight?: number;
}

export type Direction = "left" | "right" | "above" | "below" | "front" | "behind";

export type Relation = "on" | "inside" | "above" | "under" | "beside";

/** What an object is on, inside, above, under and beside. Each is empty where nothing plainly is. */
export type Relations = Readonly<Record<Relation, readonly Prim[]>>;

/** `right`, `up` and `forward` make a unit vector from the eye to an object's middle. */
export interface Bearing {
  readonly right: number;
  readonly up: number;
  readonly forward: number;
  readonly metres: number;
  /** The distance over the scene's radius. */
  readonly share: number;
}

export interface SpatialDescriber {
  /** Indexes the scene, and draws it from an eye, under the scheduler. Without this, a query does it all at once. */
  prepare(time: TimeCode, eye?: Eye): Promise<void>;
  relationsOf(prim: Prim, time: TimeCode): Relations;
  /** Where an object is within the scene: among its like or in which part of the scene, then among its neighbours. */
  placeOf(prim: Prim, time: TimeCode): string[];
  /** Where an object is among its neighbours; nothing where that isn't plain. */
  sentences(prim: Prim, time: TimeCode): string[];
  /** Its clock direction and distance. Null for what takes no room or is invisible. */
  fromView(prim: Prim, eye: Eye, time: TimeCode): string | null;
  inView(eye: Eye, time: TimeCode): string;
  /**
   * What `inView` tells of, those that fill more of the picture first.
   * @internal
   */
  objectsInView(eye: Eye, time: TimeCode): Prim[];
  /**
   * The nearest object that way, as the viewer sees it: "front" is towards the viewer. From where the last move ended,
   * and with the same eye, the opposite direction leads back.
   */
  nearest(from: Prim, direction: Direction, eye: Eye, time: TimeCode): Prim | undefined;
  bearing(prim: Prim, eye: Eye, time: TimeCode): Bearing | null;
  /** A view of the whole scene, for when there is no picture. */
  homeEye(time: TimeCode): Eye;
  /**
   * What questions about place are answered from.
   * @internal
   */
  layoutAt(time: TimeCode): SpatialLayout;
}
