import type { Viewport } from "../../../render/viewport.ts";
import type { ViewerState } from "../../core/state/open-scene.ts";

const DEGREES = 15;
const VIEW_HEIGHTS = 0.1;
const ZOOM = 1.25;

/** Each is named after its message. */
export const CAMERA_MOVES = {
  orbitLeft: (viewport) => viewport.orbit(DEGREES, 0),
  orbitRight: (viewport) => viewport.orbit(-DEGREES, 0),
  orbitUp: (viewport) => viewport.orbit(0, DEGREES),
  orbitDown: (viewport) => viewport.orbit(0, -DEGREES),
  panLeft: (viewport) => viewport.pan(-VIEW_HEIGHTS, 0),
  panRight: (viewport) => viewport.pan(VIEW_HEIGHTS, 0),
  panUp: (viewport) => viewport.pan(0, VIEW_HEIGHTS),
  panDown: (viewport) => viewport.pan(0, -VIEW_HEIGHTS),
  zoomIn: (viewport) => viewport.zoom(ZOOM),
  zoomOut: (viewport) => viewport.zoom(1 / ZOOM),
  frameSelection: (viewport, { selected, instance }) => viewport.frame(selected, instance?.index),
  resetView: (viewport) => viewport.resetCamera(),
} satisfies Record<string, (viewport: Viewport, state: ViewerState) => unknown>;

export type CameraMove = keyof typeof CAMERA_MOVES;

const KEYS = new Map<string, readonly [plain: CameraMove, shifted?: CameraMove]>([
  ["arrowleft", ["orbitLeft", "panLeft"]],
  ["arrowright", ["orbitRight", "panRight"]],
  ["arrowup", ["orbitUp", "panUp"]],
  ["arrowdown", ["orbitDown", "panDown"]],
  ["+", ["zoomIn"]],
  ["=", ["zoomIn"]],
  ["-", ["zoomOut"]],
  ["f", ["frameSelection"]],
  ["home", ["resetView"]],
]);

export function cameraMoveFor(key: string, shift: boolean): CameraMove | undefined {
  const [plain, shifted] = KEYS.get(key.toLowerCase()) ?? [];
  return (shift && shifted) || plain;
}
