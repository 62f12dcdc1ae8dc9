import {
  BringToFront,
  ChevronDown,
  ChevronLeft,
  ChevronRight,
  ChevronUp,
  Eye,
  LocateFixed,
  type LucideIcon,
  Pointer,
  SendToBack,
  StepBack,
  X,
} from "lucide-react";
import type { Direction } from "../../../worker/queries/explore-queries.ts";
import type { PlainKey } from "../../core/messages/messages.ts";
import type { Command, Scope } from "../../core/state/feature.ts";
import type { OpenScene } from "../../core/state/open-scene.ts";
import { exploringOf } from "./exploring.ts";
import { inViewOf } from "./in-view.ts";
import { pointingModeOf, pointingOf } from "./pointing.ts";
import { moveToNearest, sayWhere } from "./spatial-moves.ts";
import { tourOf } from "./tour.ts";

export const EXPLORE: Scope = { heading: "exploreHeading" };
export const DIRECTION_PAD: Scope = { heading: "exploreHeading" };

const isTouring = (scene: OpenScene) => exploringOf(scene).store.getState().tour !== null;

export const nextStop: Command = {
  scope: EXPLORE,
  keys: ["T"],
  label: (scene, { text }) => text(isTouring(scene) ? "exploreNext" : "exploreStart"),
  help: "exploreHelpNext",
  run: (scene) => tourOf(scene).next(),
};

/** Their buttons are shown during a tour. */
export const TOUR_COMMANDS: readonly Command[] = [
  {
    scope: EXPLORE,
    keys: ["Shift+T"],
    label: "explorePrevious",
    icon: () => StepBack,
    run: (scene) => tourOf(scene).previous(),
  },
  {
    scope: EXPLORE,
    keys: ["Escape"],
    label: "exploreLeave",
    icon: () => X,
    when: isTouring,
    run(scene, _, origin) {
      // The tour's other buttons are about to go.
      if (origin instanceof Element) origin.closest("[data-tour]")?.querySelector("button")?.focus();
      tourOf(scene).leave();
    },
  },
];

const toward = (
  direction: Direction,
  key: string,
  icon: LucideIcon,
  help: PlainKey = "exploreHelpArrows",
): Command => ({
  scope: DIRECTION_PAD,
  keys: [key],
  label: (_, { text }) => text("exploreMove", { direction }),
  help,
  icon: () => icon,
  run: (scene) => moveToNearest(scene, direction),
});

export const DIRECTION_COMMANDS: readonly Command[] = [
  toward("left", "ArrowLeft", ChevronLeft),
  toward("right", "ArrowRight", ChevronRight),
  toward("above", "ArrowUp", ChevronUp),
  toward("below", "ArrowDown", ChevronDown),
  toward("front", "PageDown", BringToFront, "exploreHelpPages"),
  toward("behind", "PageUp", SendToBack, "exploreHelpPages"),
];

export const QUESTION_COMMANDS: readonly Command[] = [
  { scope: EXPLORE, keys: ["L"], label: "exploreWhere", icon: () => LocateFixed, run: sayWhere },
  {
    scope: EXPLORE,
    keys: ["V"],
    label: "exploreInView",
    icon: () => Eye,
    run: (scene) => inViewOf(scene).say(),
  },
];

export const togglePointing: Command = {
  scope: EXPLORE,
  label: "explorePointing",
  icon: () => Pointer,
  pressed: ({ viewer }) => pointingModeOf(viewer).getState().isOn,
  run: (scene) => pointingOf(scene).toggle(),
};
