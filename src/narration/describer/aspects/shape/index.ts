import { runScheduled } from "../../../../scene/index.ts";
import type { Prim, TimeCode } from "../../../../usd/index.ts";
import { holdsGeometry } from "../../objects/roles.ts";
import { type Context, cachedByTime } from "../context.ts";
import type { Features } from "./features/features.ts";
import { measurerAt } from "./measure.ts";
import { riggedFigureOf } from "./rigged-figure.ts";
import type { ShapeDescriber } from "./types.ts";
import { wordsFor } from "./wording.ts";

const measurers = cachedByTime(({ stage }, time) => measurerAt(stage, time));

export function shapeDescriberOf(context: Context): ShapeDescriber {
  const { phrases, scheduler } = context;
  const spatialIndexAt = context.objectIndex.survey.spatialIndexAt;

  async function featuresOf(prim: Prim, time: TimeCode): Promise<Features> {
    if (!holdsGeometry(prim)) return {};
    const spatialIndex = await runScheduled(spatialIndexAt(time), scheduler);
    const figure = riggedFigureOf(spatialIndex, prim, time);
    const features = await runScheduled(measurers(context, time)(spatialIndex, prim), scheduler);
    if (figure) return { figure, arms: features.arms };
    // Objects that stand on a floor are better told by their names.
    return features.form === "base" && context.objectIndex.partsOf(prim).length > 1 ? {} : features;
  }

  return {
    phrase: async (prim, time, colour) => wordsFor(phrases, await featuresOf(prim, time), colour).phrase,
    sentences: async (prim, time) => wordsFor(phrases, await featuresOf(prim, time), null).sentences,
    isFigure: async (prim, time) => (await featuresOf(prim, time)).figure !== undefined,
  };
}
