import {
  ArrowDown,
  ArrowLeft,
  ArrowRight,
  ArrowUp,
  Contrast,
  CornerLeftDown,
  CornerRightUp,
  Focus,
  House,
  Lightbulb,
  type LucideIcon,
  RotateCcw,
  RotateCw,
  ScanEye,
  ZoomIn,
  ZoomOut,
} from "lucide-react";
import type { Viewport } from "../../../render/viewport.ts";
import type { PlainKey } from "../../core/messages/messages.ts";
import type { Command, Scope } from "../../core/state/feature.ts";
import type { OpenScene } from "../../core/state/open-scene.ts";
import type { Viewer } from "../../core/state/viewer.ts";
import { cameraChoiceOf } from "../../core/viewport/camera-choice.ts";
import { viewportOf } from "../../core/viewport/viewport-controller.ts";

const DEGREES = 15;
const VIEW_HEIGHTS = 0.1;
const ZOOM = 1.25;

export const CAMERA: Scope = { heading: "picture" };

const viewportState = (viewer: Viewer) => viewportOf(viewer).store.getState();

function move(
  key: string,
  label: PlainKey,
  icon: LucideIcon,
  help: PlainKey,
  act: (viewport: Viewport) => void,
): Command {
  return {
    scope: CAMERA,
    keys: [key],
    label,
    help,
    icon: () => icon,
    run({ viewer }) {
      const { viewport } = viewportState(viewer);
      if (viewport) act(viewport);
    },
  };
}

/** In the order of the toolbar. */
export const CAMERA_COMMANDS: readonly Command[] = [
  {
    scope: CAMERA,
    keys: ["F"],
    label: "frameSelection",
    icon: () => Focus,
    run: (scene) => viewportOf(scene.viewer).frameSelection(scene),
  },
  {
    scope: CAMERA,
    keys: ["Home"],
    label: "resetView",
    icon: () => House,
    run: ({ viewer }) => viewportOf(viewer).resetView(),
  },
  { ...move("Plus", "zoomIn", ZoomIn, "helpZoom", (viewport) => viewport.zoom(ZOOM)), aliases: ["="] },
  move("-", "zoomOut", ZoomOut, "helpZoom", (viewport) => viewport.zoom(1 / ZOOM)),
  move("ArrowLeft", "orbitLeft", RotateCw, "helpOrbit", (viewport) => viewport.orbit(DEGREES, 0)),
  move("ArrowRight", "orbitRight", RotateCcw, "helpOrbit", (viewport) => viewport.orbit(-DEGREES, 0)),
  move("ArrowUp", "orbitUp", CornerRightUp, "helpOrbit", (viewport) => viewport.orbit(0, DEGREES)),
  move("ArrowDown", "orbitDown", CornerLeftDown, "helpOrbit", (viewport) => viewport.orbit(0, -DEGREES)),
  move("Shift+ArrowLeft", "panLeft", ArrowLeft, "helpPan", (viewport) => viewport.pan(-VIEW_HEIGHTS, 0)),
  move("Shift+ArrowRight", "panRight", ArrowRight, "helpPan", (viewport) => viewport.pan(VIEW_HEIGHTS, 0)),
  move("Shift+ArrowUp", "panUp", ArrowUp, "helpPan", (viewport) => viewport.pan(0, VIEW_HEIGHTS)),
  move("Shift+ArrowDown", "panDown", ArrowDown, "helpPan", (viewport) => viewport.pan(0, -VIEW_HEIGHTS)),
];

/** Each says what is now seen, which its pressed state alone doesn't. */
export const DISPLAY_COMMANDS: readonly Command[] = [
  {
    scope: CAMERA,
    label: "highContrast",
    icon: () => Contrast,
    pressed: ({ viewer }) => viewer.state.preferences.highContrast,
    run({ viewer }) {
      const highContrast = !viewer.state.preferences.highContrast;
      viewer.setPreferences({ highContrast });
      viewer.announcer.status("lighting", ({ text }) => [
        text(highContrast ? "highContrastOn" : "highContrastOff"),
      ]);
    },
  },
  {
    scope: CAMERA,
    label: "isolateSelection",
    icon: () => ScanEye,
    pressed: ({ viewer }) => viewer.state.preferences.isolateSelection,
    run({ viewer }) {
      const isolateSelection = !viewer.state.preferences.isolateSelection;
      viewer.setPreferences({ isolateSelection });
      const whenOn = viewportState(viewer).content === "selection" ? "isolationOn" : "isolationWaiting";
      viewer.announcer.status("view", ({ text }) => [text(isolateSelection ? whenOn : "isolationOff")]);
    },
  },
];

const isSceneLit = (scene: OpenScene) => cameraChoiceOf(scene).store.getState().lighting === "scene";

export const toggleSceneLights: Command = {
  scope: CAMERA,
  label: "sceneLights",
  icon: () => Lightbulb,
  pressed: isSceneLit,
  run(scene) {
    const lighting = isSceneLit(scene) ? "studio" : "scene";
    cameraChoiceOf(scene).store.setState({ lighting });
    viewportState(scene.viewer).viewport?.setLighting(lighting);
    scene.viewer.announcer.status("lighting", ({ text }) => [
      text(lighting === "scene" ? "litByScene" : "litByDefault"),
    ]);
  },
};
