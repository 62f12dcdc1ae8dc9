import { selectionOf } from "../../core/selection/selection.ts";
import type { Feature } from "../../core/state/feature.ts";
import { TREE_KEYS } from "./commands.ts";
import { rowDescriptionsOf } from "./row-descriptions.ts";

export const tree: Feature = {
  commands: TREE_KEYS,
  openScene(scene) {
    selectionOf(scene);
    rowDescriptionsOf(scene);
  },
};
