import { createGenerator, type Generator, type Narration, narrate, type Units } from "../narration/index.ts";
import type { Diagnostic, Stage } from "../usd/index.ts";

export interface SceneSettings {
  readonly stage: Stage;
  readonly lang: string;
  readonly units: Units;
  /** Variants that were asked for on opening, and that the scene doesn't have. */
  readonly refused: readonly Diagnostic[];
}

/** A scene in one language, with one choice of variants and units. Any change makes a new one. */
export interface OpenScene {
  readonly stage: Stage;
  readonly settings: SceneSettings;
  readonly narration: Narration;
  readonly generator: Generator;
}

/** The generator is made on first use, so that the tree never waits for it. */
export function openScene(
  settings: SceneSettings,
  narration = narrate(settings.stage, settings.lang, { spoilers: false }),
): OpenScene {
  const { stage, units } = settings;
  let generator: Generator | undefined;
  return {
    stage,
    settings,
    narration,
    get generator() {
      generator ??= createGenerator(stage, narration, { units });
      return generator;
    },
  };
}
