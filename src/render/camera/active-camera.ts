import { type Box3, MathUtils, type Matrix4, Vector3 } from "three";
import type { Diagnostic, Rectangle, RenderSetupSource, Shot, TimeCode } from "../../scene/index.ts";
import type { Gaze, Listener, View } from "../viewport-types.ts";
import type { CameraRig } from "./camera-rig.ts";
import { depthOf, type Eye, expanded, eyeOf, hugging, partOf, WHOLE } from "./camera-state.ts";

/** An eye fitted to the canvas, and the part of the canvas that is not behind the letterbox. */
export interface Sight {
  readonly eye: Eye;
  readonly opening: Rectangle;
}

/** Which camera is looked through: one of the scene's, or else the rig. */
export class Viewpoint {
  view: View = { kind: "free" };
  shot: Shot | undefined;
  private time: TimeCode | undefined;

  constructor(private readonly rig: CameraRig) {}

  /** A scene's camera takes effect at the next `follow`, which reads it afresh. */
  choose(view: View): void {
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

  sight(aspect: number, stageToWorld: Matrix4): Sight {
    const { rig, shot } = this;
    rig.setAspect(aspect);
    if (!shot) return { eye: hugging(rig.eye(), rig.bounds), opening: WHOLE };
    const { window, inner } = expanded(shot.window, aspect);
    const eye = { ...eyeOf(shot, stageToWorld), window };
    // The rig shadows the scene's camera, so that the user's first move starts from here.
    rig.standAt(eye);
    const opening = shot.output ? partOf(inner, withinImage(shot.output.dataWindow)) : WHOLE;
    return { eye: hugging(eye, rig.bounds), opening };
  }
}

function withinImage([left, bottom, right, top]: Rectangle): Rectangle {
  return [Math.max(left, 0), Math.max(bottom, 0), Math.min(right, 1), Math.min(top, 1)];
}

export function listenerAt({ matrix }: Eye, stageToWorld: Matrix4): Listener {
  const inStage = stageToWorld.clone().invert().multiply(matrix);
  const column = (index: number) => new Vector3().setFromMatrixColumn(inStage, index);
  return { position: column(3).toArray(), forward: column(2).negate().toArray(), up: column(1).toArray() };
}

/** An orthographic view is given as the lens that takes in as much at the middle of the scene. */
export function gazeOf({ eye, opening }: Sight, bounds: Box3, stageToWorld: Matrix4): Gaze {
  const [left, bottom, right, top] = partOf(eye.window, opening);
  const { depth, radius } = depthOf(bounds, eye);
  const distance = eye.isOrthographic ? Math.max(depth, radius / 10) || 1 : 1;
  return {
    ...listenerAt(eye, stageToWorld),
    fovDegrees: 2 * MathUtils.radToDeg(Math.atan((top - bottom) / 2 / distance)),
    aspect: (right - left) / (top - bottom),
  };
}
