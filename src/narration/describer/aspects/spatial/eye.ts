import { type Box, diagonalOf, middleOf } from "../../../../scene/index.ts";
import {
  homeHeadingsOf,
  perspectiveView,
  perspectiveViewOf,
  toViewSpace,
  type View,
} from "../../../../scene/raster/index.ts";
import type { Stage } from "../../../../usd/index.ts";
import type { Eye } from "./types.ts";

/** The same values as the viewport's home view. */
const HOME_LENS = { fovDegrees: 35, aspect: 4 / 3 };
const HOME_MARGIN = 1.25;
/** The near plane, as a share of the distance to the far side of the scene. */
const NEAR = 1e-6;

/** `box` is around all that is drawn. */
export function viewOf(eye: Eye, box: Box | undefined): View {
  const view = perspectiveView(eye, 0);
  const reach = box ? Math.hypot(...toViewSpace(view, middleOf(box))) + diagonalOf(box) / 2 : 0;
  const near = NEAR * (reach || 1);
  if (!eye.orthographicHeight) return { ...view, near };
  const [x, y] = [(eye.aspect * eye.orthographicHeight) / 2, eye.orthographicHeight / 2];
  return { ...view, projection: "orthographic", window: [-x, -y, x, y], near };
}

export function homeEyeOf(stage: Stage, box: Box = [-1, -1, -1, 1, 1, 1]): Eye {
  const [heading] = homeHeadingsOf(stage);
  const { position, forward } = perspectiveViewOf(box, heading, HOME_LENS, HOME_MARGIN);
  return { position, forward, up: heading.up, ...HOME_LENS };
}
