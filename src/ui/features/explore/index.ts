import type { Feature } from "../../core/state/feature.ts";
import {
  DIRECTION_COMMANDS,
  nextStop,
  QUESTION_COMMANDS,
  TOUR_COMMANDS,
  togglePointing,
} from "./commands.ts";
import { inViewOf } from "./in-view.ts";
import { tonesOf } from "./spatial-moves.ts";

/** The ways to get to know a scene in space: the tour, spatial moves, pointing and tones. */
export const explore: Feature = {
  commands: [nextStop, ...TOUR_COMMANDS, ...DIRECTION_COMMANDS, ...QUESTION_COMMANDS, togglePointing],
  openScene(scene) {
    inViewOf(scene);
    tonesOf(scene);
  },
};
