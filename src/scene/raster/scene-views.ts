import type { Prim, Stage, TimeCode } from "../../usd/index.ts";
import { shotAt } from "../render-setup/shot.ts";
import type { Vector3 } from "../space/box.ts";
import type { Task } from "../traversal/task.ts";
import type { Heading, View } from "./view.ts";

/** Three headings that between them see every side of a scene, from a little above. The first is the viewport's. */
export function homeHeadingsOf(stage: Stage): [Heading, Heading, Heading] {
  const from = (right: number, up: number, front: number): Heading =>
    stage.metadata("upAxis") === "Z"
      ? { forward: [-right, front, -up], up: [0, 0, 1] }
      : { forward: [-right, -up, -front], up: [0, 1, 0] };
  return [from(0.5, 0.42, 1), from(-0.5, 0.42, -1), from(-1, 0.42, 0.5)];
}

function* firstCamera(stage: Stage): Task<Prim | undefined> {
  for (const prim of stage.traverse()) {
    if (prim.typeName === "Camera") return prim;
    yield;
  }
  return undefined;
}

/** Through the camera of the render settings, else the first in the scene. Undefined if it can't be looked through. */
export function* sceneCameraView(stage: Stage, time: TimeCode): Task<View | undefined> {
  let shot = shotAt(stage, { kind: "author" }, time);
  const camera = "problem" in shot && (yield* firstCamera(stage));
  if (camera) shot = shotAt(stage, { kind: "camera", path: camera.path }, time);
  if ("problem" in shot) return undefined;
  const { matrix, isOrthographic, window, clippingRange } = shot;
  const column = (i: number, sign = 1): Vector3 => {
    const [x = 0, y = 0, z = 0] = matrix.slice(i * 4, i * 4 + 3);
    return [sign * x, sign * y, sign * z];
  };
  const [near, far] = clippingRange;
  return {
    projection: isOrthographic ? "orthographic" : "perspective",
    right: column(0),
    up: column(1),
    forward: column(2, -1),
    position: column(3),
    window,
    near: isOrthographic ? near : Math.max(near, 1e-6),
    far,
  };
}
