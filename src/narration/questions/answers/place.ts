import type { Box } from "../../../scene/index.ts";
import { arrangementDescriberOf } from "../../describer/aspects/arrangement/index.ts";
import { regionOf } from "../../describer/aspects/spatial/region.ts";
import { mayBeIncomplete } from "../../describer/objects/incomplete-prims.ts";
import { isCollection } from "../selection/main-things.ts";
import { distanceBetween, gapBetween } from "../selection/measures.ts";
import type { Scene } from "../selection/scene.ts";
import { countOf, isEverything, type Thing } from "../selection/things.ts";
import {
  byName,
  type Fact,
  joined,
  lengthOf,
  namesOf,
  primsOf,
  type Reply,
  reply,
  say,
  subjectOf,
  tellEach,
  unitsNote,
  withSentences,
} from "./wording.ts";

const MAX_DISTANCES = 4;
const MAX_PATTERNS = 3;
const MAX_ORIGINS = 200;

interface Pair {
  readonly thing: Thing;
  readonly other: Thing | undefined;
  readonly distance: number;
  readonly gap: number;
}

const nearestOf = (things: readonly Thing[], from: Box) =>
  things
    .map((thing) => ({ thing, distance: thing.box ? distanceBetween(from, thing.box) : Number.MAX_VALUE }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, MAX_ORIGINS)
    .map(({ thing }) => thing);

function placeFact(scene: Scene, thing: Thing, isAlone: boolean): Fact {
  const { objectIndex, context, spatial } = scene.describer;
  const { box, whole, prim } = thing;
  if (!box || isEverything(thing))
    return thing.isShown ? { key: "noWhere", isUnknown: true } : { key: "isHidden" };
  const partOf = whole && !isCollection(scene, whole) ? whole.prim : undefined;
  const described = isAlone && !thing.isCopy ? spatial.placeOf(prim, scene.time) : [];
  if (described.length > 0) {
    const part = partOf ? [context.phrases.text("things.partOf", { whole: objectIndex.refer(partOf) })] : [];
    return { key: "headed", values: { sentences: [...part, ...described].join(" ") } };
  }
  // What it is on or in may be among what didn't load.
  const found = mayBeIncomplete(context.stage.pseudoRoot) ? undefined : spatial.relationsOf(prim, scene.time);
  const relations = Object.entries({ inside: found?.inside[0], part: partOf, on: found?.on[0] });
  const [relation = "none", other] = relations.find(([, each]) => each) ?? [];
  const region = thing.count > 1 ? undefined : regionOf(context.stage, scene.layout, box);
  if (region)
    return { key: "place", values: { relation, other: other ? objectIndex.refer(other) : "", region } };
  return other
    ? { key: "support", values: { relation, other: objectIndex.refer(other) } }
    : { key: "noWhere", isUnknown: true };
}

/** Each by itself if they are few. Otherwise the pattern that they make, else those in one place together. */
export async function tellPlace(scene: Scene, things: readonly Thing[]): Promise<Reply> {
  const { context } = scene.describer;
  const prims = [...new Set(primsOf(things))];
  const isEveryCopy = things.length === scene.things.filter(({ prim }) => prim === prims[0]).length;
  const isAlike =
    things.length > 2 && byName(things).length === 1 && (isEveryCopy || !things.some(({ isCopy }) => isCopy));
  const pattern = isAlike ? arrangementDescriberOf(context).phrase(prims, scene.time) : null;
  const told = await tellEach(scene, things, (thing) => placeFact(scene, thing, things.length <= 2));
  return pattern
    ? joined([reply([say(scene, "pattern", { ...subjectOf(scene, things), pattern })], things), told])
    : told;
}

/** The pattern that things make together, else those that each kind makes, else where each is. */
export async function tellArrangement(scene: Scene, given: readonly Thing[]): Promise<Reply> {
  const [only] = given;
  const things = only && countOf(given) === 1 && only.parts.length > 1 ? only.parts : given;
  const arrangement = arrangementDescriberOf(scene.describer.context);
  const patternOf = (group: readonly Thing[]): Reply[] => {
    const prims = [...new Set(primsOf(group))];
    // An instancer's pattern is that of all its copies.
    const isWhole =
      !group[0]?.isCopy || group.length === scene.things.filter(({ prim }) => prims.includes(prim)).length;
    const pattern = countOf(group) > 1 && isWhole && arrangement.phrase(prims, scene.time);
    return pattern ? [reply([say(scene, "pattern", { ...subjectOf(scene, group), pattern })], group)] : [];
  };
  const together = things.some(({ isCopy }) => isCopy) ? [] : patternOf(things);
  const kinds = byName(things).sort((a, b) => countOf(b) - countOf(a));
  const told = together.length > 0 ? together : kinds.slice(0, MAX_PATTERNS).flatMap(patternOf);
  if (told.length > 0) return joined(told);
  const none =
    countOf(things) > 2 ? [reply([say(scene, "noPattern", subjectOf(scene, things))], [], true)] : [];
  return joined([...none, await tellPlace(scene, things)]);
}

/** From each of some things to the nearest of the others; with no others, from the viewpoint. */
export function tellDistance(
  scene: Scene,
  things: readonly Thing[],
  others: readonly Thing[],
  viewpoint?: Box,
): Reply {
  const pairs = things.slice(0, MAX_ORIGINS).flatMap((thing): Pair | Pair[] => {
    const { box } = thing;
    if (!box || thing.count > 1) return [];
    if (viewpoint) return { thing, other: undefined, distance: distanceBetween(box, viewpoint), gap: 0 };
    // The nearest to one thing may be anywhere in a long list.
    const nearest = things.length === 1 ? nearestOf(others, box) : others.slice(0, MAX_ORIGINS);
    return nearest.flatMap((other) => {
      // Between like things, each pair counts once.
      const isTold = things === others && others.indexOf(other) <= others.indexOf(thing);
      if (!other.box || other.count > 1 || other === thing || isTold) return [];
      return { thing, other, distance: distanceBetween(box, other.box), gap: gapBetween(box, other.box) };
    });
  });
  const told = pairs.sort((a, b) => a.distance - b.distance).slice(0, MAX_DISTANCES);
  if (told.length === 0)
    return reply(
      [say(scene, "noWhere", { who: namesOf(scene, [...new Set([...things, ...others])]) })],
      things,
      true,
    );
  const sentences = told.map(({ thing, other, distance, gap }) => {
    const values = { who: namesOf(scene, [thing]), length: lengthOf(scene, distance) };
    if (!other) return say(scene, "distanceToYou", values);
    // Rounded down, since it is a least.
    const least = { gap: lengthOf(scene, 0.85 * gap), other: namesOf(scene, [other]) };
    return say(scene, gap > 0.01 * distance && gap < 0.75 * distance ? "distanceWithGap" : "distance", {
      ...values,
      ...least,
    });
  });
  const count = pairs.length - told.length;
  const named = told.flatMap(({ thing, other }) => (other ? [thing, other] : [thing]));
  return withSentences(reply(sentences, named), [
    ...(count > 0 ? [say(scene, "notListed", { count })] : []),
    ...unitsNote(scene),
  ]);
}
