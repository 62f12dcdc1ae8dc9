import { type Pace, paced } from "../../scene/index.ts";
import type { Prim, Stage, TimeCode } from "../../usd/index.ts";
import type { Cue, Narration, Text } from "../types.ts";
import type { Context, Units } from "./context.ts";
import { createLook, equipmentSentences } from "./look/index.ts";
import { createMotion } from "./motion/index.ts";
import { phrasesFor } from "./phrases.ts";
import { createPlace } from "./place/index.ts";
import type { Place } from "./place/types.ts";
import { prepareSize, sizeSentences } from "./size/index.ts";
import { recent } from "./size/recent.ts";
import { extrasSentences, partsSentences } from "./things/overview.ts";
import { isSolid, roleOf } from "./things/roles.ts";
import { surveyOf } from "./things/survey.ts";
import type { Survey } from "./things/types.ts";
import { instancerAbove, whatAt } from "./things/what.ts";

export interface GeneratorOptions {
  /** Metric unless set. */
  readonly units?: Units;
  /**
   * Lets other work in while a large stage is surveyed and measured.
   * @internal
   */
  readonly pace?: Pace | undefined;
}

interface Telling {
  /** True unless set. Motion tells of what is to come, so the page keeps it apart. */
  readonly motion?: boolean;
  /**
   * True unless set. Place names the neighbours, and needs an index of the whole scene.
   * @internal
   */
  readonly place?: boolean;
}

/** Words for a stage, from its names, geometry, materials and motion. Make a new one with each narration. */
export interface Generator {
  readonly survey: Survey;
  readonly place: Place;
  readonly motion: ReturnType<typeof createMotion>;
  /**
   * Surveys a large stage at the generator's pace, for a caller who is about to ask `survey` of every prim.
   * @internal
   */
  prepare(): Promise<void>;
  /** Never empty. With no time, the prim is as at the start. */
  describe(prim: Prim, time?: TimeCode, telling?: Telling): Promise<Text>;
  /** The whole scene in a few sentences, wholes before parts. */
  overview(time?: TimeCode, telling?: Telling): Promise<Text>;
  /** Empty where the scene has authored cues. */
  cues(): readonly Cue[];
}

/** Nothing is read from the stage's prims until it is needed. */
export function createGenerator(
  stage: Stage,
  narration: Narration,
  { units = "metric", pace }: GeneratorOptions = {},
): Generator {
  const survey = surveyOf(stage, narration);
  const phrases = phrasesFor(narration.lang);
  const context: Context = {
    stage,
    survey,
    phrases,
    units,
    pace,
    get timeline() {
      return narration.timeline;
    },
  };
  const [look, place, motion] = [createLook(context), createPlace(context), createMotion(context)];
  const whats = recent((_, time) => whatAt(time, survey, narration, phrases));
  const said = (sentences: readonly string[]): Text => ({ text: sentences.join(" "), lang: phrases.lang });

  let surveyed: Promise<void> | undefined;
  async function prepare(): Promise<void> {
    surveyed ??= pace && paced(survey.prepareNames(), pace);
    await surveyed;
  }

  /** Parts are listed by their share of the whole scene. */
  async function prepareWhole(whole: Prim, time: TimeCode): Promise<void> {
    await paced(survey.prepareParts(whole), pace);
    if (survey.partsOf(whole).length > 0) await paced(survey.prepareSizes(), pace);
    await prepareSize(context, whole, time);
  }

  async function describe(prim: Prim, time = narration.timeline.start, telling: Telling = {}): Promise<Text> {
    if (pace) await prepare();
    const isThing = survey.isThing(prim);
    if (pace && isThing) await prepareWhole(prim, time);
    const hasSize = isThing || (isSolid(prim) && !instancerAbove(prim));
    const hasLook = isThing || isSolid(prim) || roleOf(prim) === "material";
    const hasPlace = isThing && telling.place !== false;
    const placed = async () => {
      if (pace) await place.prepare(time);
      return place.sentences(prim, time);
    };
    return said([
      ...whats(context, time).sentences(prim, hasLook ? await look.colourOf(prim, time) : null),
      ...equipmentSentences(context, prim, time),
      ...(hasLook ? await look.sentences(prim, time) : []),
      ...(hasSize ? sizeSentences(context, prim, time) : []),
      ...(hasPlace ? await placed() : []),
      ...(telling.motion === false ? [] : motion.sentences(prim)),
    ]);
  }

  async function overview(time = narration.timeline.start, telling: Telling = {}): Promise<Text> {
    await prepare();
    if (pace) {
      await prepareWhole(stage.pseudoRoot, time);
      for (const root of survey.roots) await paced(survey.prepareParts(root), pace);
    }
    const { inventory, figure, shapeOf } = whats(context, time);
    const [shown, hidden] = [inventory.shownIn([stage.pseudoRoot]), inventory.hiddenIn(stage.pseudoRoot)];
    const parts = partsSentences(shown, { survey, inventory, phrases, shapeOf });
    const [first] = shown.length === 1 && shown[0]?.count === 1 ? shown[0].members : [];
    // The look of a scene of many things is left to them: it would mean reading every texture.
    const only = first && survey.partsOf(first).length === 0 ? first : undefined;
    const colour = only ? await look.colourOf(only, time) : null;
    const unnamed = only && shown[0]?.name.kind ? figure(only, colour) : undefined;
    return said([
      shown.length > 0
        ? phrases.text("things.shows", { parts: unnamed ?? inventory.list(shown) })
        : phrases.text("things.nothing"),
      ...parts,
      ...(colour && !unnamed ? [phrases.text("look.cover.all", { colours: colour })] : []),
      ...(only ? await look.sentences(only, time) : []),
      ...(hidden.length > 0 ? [phrases.text("things.hiddenParts", { parts: inventory.list(hidden) })] : []),
      ...sizeSentences(context, null, time),
      ...extrasSentences(stage, phrases),
      ...(telling.motion === false ? [] : motion.overview()),
    ]);
  }

  let cues: readonly Cue[] | undefined;
  return {
    survey,
    place,
    motion,
    prepare,
    describe,
    overview,
    cues() {
      cues ??= narration.cues.length > 0 ? [] : motion.cues().slice(0, stage.limits.cues);
      return cues;
    },
  };
}
