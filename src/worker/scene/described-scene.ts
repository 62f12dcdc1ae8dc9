import { createDescriber, type Describer } from "../../narration/index.ts";
import type { NarratedScene } from "./narrated-scene.ts";
import { createScheduler } from "./scheduler.ts";

export interface DescribedScene extends NarratedScene {
  readonly describer: Describer;
}

const scenes = new WeakMap<NarratedScene, DescribedScene>();

/** The describer is made on first use, so that the tree waits neither for it nor for its download. */
export function described(scene: NarratedScene): DescribedScene {
  const { stage, narration, settings } = scene;
  const known = scenes.get(scene) ?? {
    ...scene,
    describer: createDescriber(stage, narration, { units: settings.units, scheduler: createScheduler() }),
  };
  scenes.set(scene, known);
  return known;
}
