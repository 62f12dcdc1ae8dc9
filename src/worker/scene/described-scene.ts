import { createDescriber, type Describer } from "../../narration/index.ts";
import type { OpenScene } from "./narrated-scene.ts";
import { inSlices } from "./scheduler.ts";

export interface DescribedScene extends OpenScene {
  readonly describer: Describer;
}

const scenes = new WeakMap<OpenScene, DescribedScene>();

/** Apart from the open scene, so that the tree waits neither for the generator nor for its download. */
export function described(scene: OpenScene): DescribedScene {
  const { stage, narration, settings } = scene;
  const known = scenes.get(scene) ?? {
    ...scene,
    describer: createDescriber(stage, narration, { units: settings.units, scheduler: inSlices() }),
  };
  scenes.set(scene, known);
  return known;
}
