import { changesBetween, type Traits, traitsOf } from "../../narration/describer/changes.ts";
import { mayBeIncomplete } from "../../narration/describer/objects/incomplete-prims.ts";
import { type Cue, scenePrim, type Text } from "../../narration/index.ts";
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
  /** To be asked before a variant is switched, and passed to `generatedChanges` after. */
  generatedTraits(path: Path, time: TimeCode): Promise<Traits | null>;
  generatedChanges(path: Path, time: TimeCode, before: Traits): Promise<Text | null>;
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

  async function traits(path: Path, time: TimeCode): Promise<Traits | null> {
    const { stage, describer } = scene();
    const prim = stage.primAt(path);
    return prim && !mayBeIncomplete(prim) ? traitsOf(describer, prim, time) : null;
  }

  return {
    generatedTraits: traits,
    async generatedChanges(path, time, before) {
      const after = await traits(path, time);
      return after && changesBetween(scene().describer, before, after);
    },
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
      // The scene's own prim is where the overview is told in full.
      const isScene =
        prim === scenePrim(stage) && describer.objectIndex.partsOf(prim).length > 0 && !mayBeIncomplete(prim);
      const generated = await (isScene
        ? describer.overview(time, { ...WITHOUT_MOTION, length: "full" })
        : describe(prim, time, "full"));
      await describer.motion.prepare();
      const sentences = describer.motion.sentences(prim);
      const motion = sentences.length > 0 ? { text: sentences.join(" "), lang: generated.lang } : null;
      return { path, generated, motion, related: relatedWordsOf(prim, narration, describer.objectIndex) };
    },
  };
}
