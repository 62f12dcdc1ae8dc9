import type { Draft } from "../../authoring/edits/index.ts";
import { type Narration, narrate, type Units } from "../../narration/index.ts";
import type { AssetReader, Diagnostic, Stage, VariantSelection } from "../../usd/index.ts";

export interface SceneSettings {
  readonly stage: Stage;
  readonly reader: AssetReader;
  readonly lang: string;
  readonly units: Units;
  /** The user's latest choice for each variant set. */
  readonly variants: readonly VariantSelection[];
  /** Variants that were asked for on opening, and that the scene doesn't have. */
  readonly refused: readonly Diagnostic[];
  /** The edits that the stage is showing. */
  readonly draft: Draft;
  /** Warns of those that have no effect with the present variants. It comes with the code for editing. */
  readonly stranded?: () => readonly Diagnostic[];
}

/** A scene in one language, with one choice of variants, edits and units. Any change makes a new one. */
export interface NarratedScene {
  readonly stage: Stage;
  readonly settings: SceneSettings;
  readonly narration: Narration;
}

export function narrateScene(
  settings: SceneSettings,
  narration = narrate(settings.stage, settings.lang, { spoilers: false }),
): NarratedScene {
  return { stage: settings.stage, settings, narration };
}
