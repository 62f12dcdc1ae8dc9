import { thingNamed } from "../../../../languages/en/descriptions/grammar.ts";
import { orientedBoxesAt } from "../../../../scene/appearance/index.ts";
import { isUnitless, metersPerUnit, runScheduled, runToEnd } from "../../../../scene/index.ts";
import { asNumber, type Prim, type TimeCode } from "../../../../usd/index.ts";
import type { Context } from "../context.ts";
import { cachedByTime } from "../context.ts";
import { familiarThing } from "./familiar.ts";
import { isPlausible } from "./plausible.ts";
import { proportionsOf } from "./proportions.ts";
import { MAX_SPOKEN_METRES, spokenLength } from "./spoken-length.ts";

const MICROMETRE = 1e-6;
/** In metres. A scene outside these often states the wrong units, so the sentence says where its size is from. */
const USUAL = { least: 0.01, most: 200 };

const measures = cachedByTime((_, time) => orientedBoxesAt(time));

/** Measures a group under the scheduler, so that `sizeSentences` is then quick. */
export async function prepareSize(context: Context, prim: Prim, time: TimeCode): Promise<void> {
  if (prim.children.length > 0) await runScheduled(measures(context, time)(prim), context.scheduler);
}

/** How big a prim is; with none, the whole scene. `name` is the noun for it, which tells how big it should be. */
export function sizeSentences(
  context: Context,
  prim: Prim | null,
  time: TimeCode,
  name?: string,
  mayCompare = true,
): string[] {
  const { stage, phrases } = context;
  const measure = runToEnd(measures(context, time)(prim ?? stage.pseudoRoot));
  if (!measure) return [];
  const unit = metersPerUnit(stage);
  const { key, lengths, greatest } = proportionsOf(measure, stage.metadata("upAxis") === "Z" ? 2 : 1);
  const metres = greatest.length * unit;
  if (!(metres >= MICROMETRE && metres < MAX_SPOKEN_METRES)) return [];
  const spoken: Record<string, string> = {};
  for (const name in lengths) spoken[name] = spokenLength(context, (lengths[name] ?? 0) * unit);
  const isEven = (key === "size.tall" || key === "size.squat") && spoken.tall === spoken.long;
  const size = phrases.text(isEven ? "size.even" : key, spoken);

  if (isUnitless(stage)) return [phrases.text(prim ? "size.prim" : "size.sceneUnitless", { size })];
  // With no authored `metersPerUnit` the size is a guess, so no comparison is made.
  if (asNumber(stage.metadata("metersPerUnit")) !== unit) {
    return [phrases.text(prim ? "size.primWithoutUnits" : "size.sceneWithoutUnits", { size })];
  }
  if (name && !isPlausible(name, metres)) return [phrases.text("size.unlikely", { size })];
  if (!prim && (metres < USUAL.least || metres > USUAL.most))
    return [phrases.text("size.sceneExtreme", { size })];
  // A listener knows how big a teapot is, and a scene of several things is not the size of any one.
  const isCompared = mayCompare && (prim !== null || name !== undefined) && !thingNamed(name ?? "");
  const familiar = isCompared && familiarThing(greatest.way, metres);
  if (!familiar) return [phrases.text(prim ? "size.prim" : "size.scene", { size })];
  return [phrases.text(prim ? "size.primLike" : "size.sceneLike", { size, like: phrases.text(familiar) })];
}
