import type { Cue, Text } from "../../narration/index.ts";
import { type RelatedWords, relatedWordsOf } from "../../narration/outline/related-words.ts";
import type { Path, Prim, TimeCode } from "../../usd/index.ts";
import type { DescribedScene } from "../scene/described-scene.ts";

/** What can be told of a prim beyond its own authored words. */
export interface GeneratedDetails {
  readonly path: Path;
  readonly generated: Text | null;
  /** Kept apart, because it tells of what is to come. */
  readonly motion: Text | null;
  readonly related: RelatedWords;
}

/** The overview and the rows leave out motion: the page tells nothing before it happens. */
export interface GeneratedQueries {
  generatedOverview(): Promise<Text | null>;
  /** Empty where the scene has authored cues. */
  generatedCues(): Promise<readonly Cue[]>;
  generatedRow(path: Path, time: TimeCode): Promise<Text | null>;
  generatedDetails(path: Path, time: TimeCode): Promise<GeneratedDetails | null>;
}

const WITHOUT_MOTION = { motion: false };

/** A row or a heading has just said the label, so "Ball: a sphere." becomes "A sphere." */
function afterLabel({ text, lang }: Text, label: Text): Text {
  const [, rest] = text.startsWith(label.text)
    ? (/^(?:\.|\s?:) (.+)/su.exec(text.slice(label.text.length)) ?? [])
    : [];
  return { text: rest?.replace(/^./u, (letter) => letter.toUpperCase()) ?? text, lang };
}

export function generatedQueries(scene: () => DescribedScene): GeneratedQueries {
  async function describe(prim: Prim, time: TimeCode, length: "brief" | "full"): Promise<Text> {
    const { describer, narration } = scene();
    return afterLabel(
      await describer.describe(prim, time, { ...WITHOUT_MOTION, length }),
      narration.label(prim),
    );
  }

  return {
    async generatedOverview() {
      const { describer } = scene();
      const overview = await describer.overview(undefined, WITHOUT_MOTION);
      // The page has already said that the scene is incomplete.
      return describer.lacksOverview() ? null : overview;
    },
    async generatedCues() {
      const { narration, describer } = scene();
      if (narration.cues.length === 0) await describer.motion.prepareAll();
      return describer.cues();
    },
    async generatedRow(path, time) {
      const prim = scene().stage.primAt(path);
      return prim ? describe(prim, time, "brief") : null;
    },
    async generatedDetails(path, time) {
      const { stage, narration, describer } = scene();
      const prim = stage.primAt(path);
      if (!prim) return null;
      const generated = await describe(prim, time, "full");
      await describer.motion.prepare();
      const sentences = describer.motion.sentences(prim);
      const motion = sentences.length > 0 ? { text: sentences.join(" "), lang: generated.lang } : null;
      return { path, generated, motion, related: relatedWordsOf(prim, narration, describer.objectIndex) };
    },
  };
}
