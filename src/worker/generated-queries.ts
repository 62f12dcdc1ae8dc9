import { type Gathered, gather } from "../narration/gathering.ts";
import type { Cue, Text } from "../narration/index.ts";
import type { Path, TimeCode } from "../usd/index.ts";
import type { OpenScene } from "./open-scene.ts";

/** What can be told of a prim beyond its own authored words. */
export interface PrimAccount {
  readonly path: Path;
  readonly generated: Text | null;
  /** Kept apart, because it tells of what is to come. */
  readonly motion: Text | null;
  readonly gathered: Gathered;
}

/** The overview and the rows leave out motion: the page tells nothing before it happens. */
export interface GeneratedQueries {
  generatedOverview(): Promise<Text | null>;
  /** Empty where the scene has authored cues. */
  generatedCues(): Promise<readonly Cue[]>;
  generatedRow(path: Path, time: TimeCode): Promise<Text | null>;
  account(path: Path, time: TimeCode): Promise<PrimAccount | null>;
}

const unlessEmpty = (words: Text) => (words.text === "" ? null : words);

export function generatedQueries(scene: () => OpenScene): GeneratedQueries {
  return {
    generatedOverview: async () => unlessEmpty(await scene().generator.overview()),
    generatedCues: async () => scene().generator.cues(),
    async generatedRow(path, time) {
      const { stage, generator } = scene();
      const prim = stage.primAt(path);
      return prim ? unlessEmpty(await generator.describe(prim, time)) : null;
    },
    async account(path, time) {
      const { stage, narration, generator } = scene();
      const prim = stage.primAt(path);
      if (!prim) return null;
      const described = await generator.describe(prim, time);
      return {
        path,
        generated: unlessEmpty(described),
        motion: unlessEmpty({ text: generator.motion.sentences(prim).join(" "), lang: described.lang }),
        gathered: gather(prim, narration, generator.survey),
      };
    },
  };
}
