import type { Feature } from "../../core/state/feature.ts";
import { generatedOverviewOf } from "./loading/introduction.ts";
import { announceNeeds } from "./recovery/announce-needs.ts";
import { announceHealth } from "./recovery/worker-health.ts";

export const opening: Feature = {
  openScene(scene) {
    announceHealth(scene);
    announceNeeds(scene);
    generatedOverviewOf(scene);
  },
};
