import { runScheduled, type Scheduler } from "../../scene/index.ts";
import type { Prim, Stage, TimeCode } from "../../usd/index.ts";
import type { Cue, Narration, Text } from "../types.ts";
import { createAppearanceDescriber } from "./aspects/appearance/appearance.ts";
import { equipmentSentences } from "./aspects/appearance/equipment.ts";
import { arrangementDescriberOf } from "./aspects/arrangement/index.ts";
import type { Context, Units } from "./aspects/context.ts";
import { cachedByTime } from "./aspects/context.ts";
import { createMotionDescriber } from "./aspects/motion/index.ts";
import { sizeAsRoom } from "./aspects/room/overview.ts";
import { shapeDescriberOf } from "./aspects/shape/index.ts";
import { prepareSize, sizeSentences } from "./aspects/size/index.ts";
import { createSpatialDescriber } from "./aspects/spatial/index.ts";
import type { SpatialDescriber } from "./aspects/spatial/types.ts";
import { phrasesFor } from "./catalogues/phrases.ts";
import { identityAt, instancerAbove } from "./objects/identity.ts";
import { mayBeIncomplete } from "./objects/incomplete-prims.ts";
import { objectIndexOf } from "./objects/object-index.ts";
import { isGeometry, roleOf } from "./objects/roles.ts";
import type { ObjectIndex } from "./objects/types.ts";
import { createOtherContentDescriber } from "./other-content.ts";
import { overviewOf } from "./overview/overview.ts";
import { areJoined } from "./overview/subject.ts";
import { type Statement, statements, within } from "./overview/word-budget.ts";

export interface DescriberOptions {
  /** Metric unless set. */
  readonly units?: Units;
  /**
   * Lets other work run while a large stage is indexed and measured.
   * @internal
   */
  readonly scheduler?: Scheduler | undefined;
}

interface AspectChoices {
  /** Whether to describe motion. True by default. It reveals what is to come, so the page asks for it separately. */
  readonly motion?: boolean;
  /**
   * Whether to name the neighbours. True by default. It needs a spatial index of the whole scene.
   * @internal
   */
  readonly spatial?: boolean;
  /** A `brief` text leaves out what matters least, and the `rest` is just that. An overview is brief by default, and a prim's description `full`. */
  readonly length?: "brief" | "full" | "rest";
}

/** In words. */
const BRIEF = { overview: 52, prim: 22 };

function cut(all: readonly Statement[], length: AspectChoices["length"], words: number): string[] {
  const brief = within(all, words);
  const chosen =
    length === "full" ? all : length === "rest" ? all.filter((each) => !brief.includes(each)) : brief;
  return chosen.map(({ text }) => text);
}

/** Generates descriptions from a stage's names, geometry, materials and motion. Make a new one with each narration. */
export interface Describer {
  readonly objectIndex: ObjectIndex;
  /** @internal */
  readonly context: Context;
  /** @internal */
  readonly appearance: ReturnType<typeof createAppearanceDescriber>;
  readonly spatial: SpatialDescriber;
  readonly motion: ReturnType<typeof createMotionDescriber>;
  /**
   * Builds the object index under the scheduler, for a caller who is about to query it for every prim.
   * @internal
   */
  prepare(): Promise<void>;
  /**
   * Also indexes and measures one prim's parts.
   * @internal
   */
  prepareWhole(whole: Prim, time: TimeCode): Promise<void>;
  /** A prim's description, which is never empty. The default time is the start. */
  describe(prim: Prim, time?: TimeCode, aspects?: AspectChoices): Promise<Text>;
  /** The whole scene in a few sentences, wholes before parts. */
  overview(time?: TimeCode, aspects?: AspectChoices): Promise<Text>;
  /**
   * Whether `overview` can only say that layers are missing, because no object has loaded in full.
   * @internal
   */
  lacksOverview(): boolean;
  /** Cues generated from motion. Empty where the scene has authored ones. */
  cues(): readonly Cue[];
}

/** Nothing is read from the stage's prims until it is needed. */
export function createDescriber(
  stage: Stage,
  narration: Narration,
  { units = "metric", scheduler }: DescriberOptions = {},
): Describer {
  const objectIndex = objectIndexOf(stage, narration);
  const phrases = phrasesFor(narration.lang);
  const context: Context = {
    stage,
    objectIndex,
    phrases,
    units,
    scheduler,
    get timeline() {
      return narration.timeline;
    },
  };
  const [appearance, spatial, motion] = [
    createAppearanceDescriber(context),
    createSpatialDescriber(context),
    createMotionDescriber(context),
  ];
  const otherContent = createOtherContentDescriber(context);
  const identities = cachedByTime((_, time) => identityAt(time, objectIndex, narration, phrases));
  const said = (sentences: readonly string[]): Text => ({ text: sentences.join(" "), lang: phrases.lang });

  let indexed: Promise<void> | undefined;
  async function prepare(): Promise<void> {
    indexed ??= scheduler && runScheduled(objectIndex.prepareNames(), scheduler);
    await indexed;
  }

  /** Indexes an object's parts. They are ranked by their share of the scene's size, so that is measured too. */
  async function prepareWhole(whole: Prim, time: TimeCode): Promise<void> {
    await runScheduled(objectIndex.prepareParts(whole), scheduler);
    if (objectIndex.partsOf(whole).length > 0) await runScheduled(objectIndex.prepareSizes(), scheduler);
    await prepareSize(context, whole, time);
  }

  async function describe(
    prim: Prim,
    time = narration.timeline.start,
    aspects: AspectChoices = {},
  ): Promise<Text> {
    if (scheduler) await prepare();
    if (mayBeIncomplete(prim)) return said(identities(context, time).incompleteSentences(prim));
    const { instead, besides } = await otherContent.of(prim, time);
    if (instead.length > 0) return said(instead);
    const isObject = objectIndex.isObject(prim);
    if (scheduler && isObject) await prepareWhole(prim, time);
    const hasSize = isObject || (isGeometry(prim) && !instancerAbove(prim));
    const hasAppearance = isObject || isGeometry(prim) || roleOf(prim) === "material";
    // What an object is on, in or beside may be among what is missing.
    const hasPosition = isObject && aspects.spatial !== false && !mayBeIncomplete(stage.pseudoRoot);
    const { length = "full" } = aspects;
    const identity = identities(context, time);
    const colour = hasAppearance ? await appearance.colourOf(prim, time) : null;
    if (scheduler && hasPosition) await spatial.prepare(time);
    const roomSize = hasPosition ? sizeAsRoom(context, prim) : undefined;
    const hasForm =
      isObject && !roomSize && identity.hasIrregularShape(prim) && areJoined(objectIndex.partsOf(prim), time);
    const shape = shapeDescriberOf(context);
    const form = hasForm ? await shape.phrase(prim, time, colour) : null;
    const { stem, kind, isThing, isAuthored } = objectIndex.naming.nameOf(prim);
    const all = [
      ...statements(identity.sentences(prim, { colour, form, isBrief: length === "brief" }), 0),
      ...statements(equipmentSentences(context, prim, time), 1),
      ...statements(besides, 1),
      ...statements(hasAppearance ? await appearance.sentences(prim, time) : [], colour ? 5 : 2, 5),
      ...statements(hasForm && length !== "brief" ? await shape.sentences(prim, time) : [], 6),
      ...statements(roomSize ?? [], 3),
      ...statements(
        hasSize && !roomSize?.length
          ? sizeSentences(
              context,
              prim,
              time,
              !kind && (isThing || isAuthored) ? stem : "",
              length !== "brief",
            )
          : [],
        3,
      ),
      ...statements(hasPosition ? arrangementDescriberOf(context).sentences(prim, time) : [], 1),
      ...statements(hasPosition ? spatial.sentences(prim, time) : [], 1, 4),
      ...statements(aspects.motion === false ? [] : motion.sentences(prim), 2, 5),
    ];
    return said(cut(all, length, BRIEF.prim));
  }

  async function overview(time = narration.timeline.start, aspects: AspectChoices = {}): Promise<Text> {
    await prepare();
    if (scheduler) {
      await prepareWhole(stage.pseudoRoot, time);
      for (const root of objectIndex.roots) await runScheduled(objectIndex.prepareParts(root), scheduler);
    }
    const identity = identities(context, time);
    if (mayBeIncomplete(stage.pseudoRoot)) {
      const loaded = identity.inventory.loadedIn(stage.pseudoRoot);
      const parts = identity.inventory.list(loaded);
      return said([phrases.text(loaded.length > 0 ? "things.loaded" : "things.sceneIncomplete", { parts })]);
    }
    const sources = {
      context,
      narration,
      objectIndex,
      identity,
      appearance,
      spatial,
      time,
      isFull: aspects.length === "full",
    };
    const all = await overviewOf(
      sources,
      await otherContent.overview(time),
      aspects.motion === false ? [] : motion.overview(),
    );
    return said(cut(all, aspects.length, BRIEF.overview));
  }

  let cues: readonly Cue[] | undefined;
  return {
    objectIndex,
    context,
    appearance,
    spatial,
    motion,
    prepare,
    prepareWhole,
    describe,
    overview,
    lacksOverview: () =>
      mayBeIncomplete(stage.pseudoRoot) &&
      identities(context, narration.timeline.start).inventory.loadedIn(stage.pseudoRoot).length === 0,
    cues() {
      cues ??= narration.cues.length > 0 ? [] : motion.cues().slice(0, stage.limits.cues);
      return cues;
    },
  };
}
