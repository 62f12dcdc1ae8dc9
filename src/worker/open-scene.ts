import { createGenerator, type Generator, type Narration, narrate, type Units } from "../narration/index.ts";
import type { Diagnostic, Stage } from "../usd/index.ts";

/** A scene in one language, with one choice of variants and units. Any change makes a new one. */
export interface OpenScene {
  readonly stage: Stage;
  readonly lang: string;
  readonly units: Units;
  readonly narration: Narration;
  readonly generator: Generator;
  /** Variants that were asked for on opening, and that the scene doesn't have. */
  readonly refused: readonly Diagnostic[];
}

export type SceneSettings = Omit<OpenScene, "narration" | "generator">;

/** The generator is made on first use, so that the tree never waits for it. */
export function openScene(
  { stage, lang, units, refused }: SceneSettings,
  narration = narrate(stage, lang, { spoilers: false }),
): OpenScene {
  let generator: Generator | undefined;
  return {
    stage,
    lang,
    units,
    refused,
    narration,
    get generator() {
      generator ??= createGenerator(stage, narration, { units });
      return generator;
    },
  };
}
