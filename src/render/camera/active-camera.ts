import { type Box3, MathUtils, type Matrix4, Vector3 } from "three";
import type {
  Diagnostic,
  Path,
  Rectangle,
  RenderSetupSource,
  Shot,
  TimeCode,
  Vector3 as Vector3Tuple,
} from "../../scene/index.ts";
import type { CameraRig } from "./camera-rig.ts";
import {
  type CameraState,
  cameraStateOf,
  depthOf,
  expanded,
  partOf,
  tightenClipping,
  UNIT_RECTANGLE,
} from "./camera-state.ts";

export type CameraChoice =
  { readonly kind: "free" } | { readonly kind: "camera"; readonly path: Path } | { readonly kind: "author" };

/** Where the camera is, in the stage's axes and units. */
export interface Listener {
  readonly position: Vector3Tuple;
  readonly forward: Vector3Tuple;
  readonly up: Vector3Tuple;
}

export interface CameraFrustum extends Listener {
  /** The vertical field of view. */
  readonly fovDegrees: number;
  /** For an orthographic camera, the height of its picture. */
  readonly orthographicHeight?: number;
  readonly aspect: number;
}

/** A camera fitted to the canvas, and the part of the canvas that the letterbox leaves visible. */
export interface FittedCamera {
  readonly cameraState: CameraState;
  readonly visibleArea: Rectangle;
}

/** The camera that is looked through: one of the scene's, or else the rig. */
export class ActiveCamera {
  view: CameraChoice = { kind: "free" };
  shot: Shot | undefined;
  private time: TimeCode | undefined;

  constructor(private readonly rig: CameraRig) {}

  /** A scene's camera takes effect at the next `follow`, which reads it afresh. */
  choose(view: CameraChoice): void {
    this.view = view;
    this.time = undefined;
    if (view.kind === "free") this.shot = undefined;
  }

  /** Brings a scene's camera to a time, or tells why it can't be looked through. */
  async follow(source: RenderSetupSource, time: TimeCode): Promise<Diagnostic | undefined> {
    const { view } = this;
    if (view.kind === "free" || time === this.time || (this.time !== undefined && !this.shot?.mightVary))
      return;
    const shot = await source.shotAt(view, time);
    if (view !== this.view) return;
    if ("problem" in shot) return shot.problem;
    this.shot = shot;
    this.time = time;
  }

  fitToCanvas(aspect: number, stageToWorld: Matrix4): FittedCamera {
    const { rig, shot } = this;
    rig.setAspect(aspect);
    if (!shot)
      return { cameraState: tightenClipping(rig.cameraState(), rig.bounds), visibleArea: UNIT_RECTANGLE };
    const { window, inner } = expanded(shot.window, aspect);
    const cameraState = { ...cameraStateOf(shot, stageToWorld), window };
    // The rig follows the scene's camera, so that the user's first move starts from here.
    rig.matchCamera(cameraState);
    const visibleArea = shot.output ? partOf(inner, withinImage(shot.output.dataWindow)) : UNIT_RECTANGLE;
    return { cameraState: tightenClipping(cameraState, rig.bounds), visibleArea };
  }
}

function withinImage([left, bottom, right, top]: Rectangle): Rectangle {
  return [Math.max(left, 0), Math.max(bottom, 0), Math.min(right, 1), Math.min(top, 1)];
}

export function listenerAt({ matrix }: CameraState, stageToWorld: Matrix4): Listener {
  const inStage = stageToWorld.clone().invert().multiply(matrix);
  const column = (index: number) => new Vector3().setFromMatrixColumn(inStage, index);
  return { position: column(3).toArray(), forward: column(2).negate().toArray(), up: column(1).toArray() };
}

/** An orthographic camera is given as the perspective one that shows as much at the middle of the scene. */
export function cameraFrustumOf(
  { cameraState, visibleArea }: FittedCamera,
  bounds: Box3,
  stageToWorld: Matrix4,
): CameraFrustum {
  const [left, bottom, right, top] = partOf(cameraState.window, visibleArea);
  const { depth, radius } = depthOf(bounds, cameraState);
  const distance = cameraState.isOrthographic ? Math.max(depth, radius / 10) || 1 : 1;
  return {
    ...listenerAt(cameraState, stageToWorld),
    fovDegrees: 2 * MathUtils.radToDeg(Math.atan((top - bottom) / 2 / distance)),
    aspect: (right - left) / (top - bottom),
    ...(cameraState.isOrthographic && { orthographicHeight: top - bottom }),
  };
}
