import type { Box } from "../../../scene/index.ts";
import type { Prim } from "../../../usd/index.ts";
import { relationsOf } from "../../describer/aspects/spatial/where.ts";
import { mayBeIncomplete } from "../../describer/objects/incomplete-prims.ts";
import { isCollection } from "../selection/main-things.ts";
import { distanceBetween, gapBetween, placeWithin } from "../selection/measures.ts";
import type { Scene } from "../selection/scene.ts";
import type { Thing } from "../selection/things.ts";
import {
  type Fact,
  lengthOf,
  namesOf,
  type Reply,
  reply,
  say,
  tellEach,
  unitsNote,
  withSentences,
} from "./wording.ts";

const MAX_DISTANCES = 4;
const MAX_ORIGINS = 200;

interface Pair {
  readonly thing: Thing;
  readonly other: Thing | undefined;
  readonly distance: number;
  readonly gap: number;
}

/** Which ninth of the scene's floor plan a box is in. */
function placeOf(scene: Scene, box: Box): string {
  const [right = 0, , front = 0] = placeWithin(scene, box, scene.layout.box ?? box);
  const third = (offset: number, low: string, high: string) =>
    offset < -1 / 3 ? low : offset > 1 / 3 ? high : "";
  return third(front, "back", "front") + third(right, "left", "right") || "middle";
}

function placeFact(scene: Scene, thing: Thing, isAlone: boolean): Fact {
  const { objectIndex, context } = scene.describer;
  const { box, whole, prim } = thing;
  if (!box) return thing.isShown ? { key: "noWhere", isUnknown: true } : { key: "isHidden" };
  // What it is on or beside may be among what didn't load.
  const found = mayBeIncomplete(context.stage.pseudoRoot) ? {} : relationsOf(scene.layout, prim);
  const first = (prims: readonly (Prim | undefined)[] = []) => prims.find((each) => each !== undefined);
  const partOf = whole && !isCollection(scene, whole) ? whole.prim : undefined;
  const [relation = "none", other] =
    Object.entries({ inside: first(found.inside), part: partOf, on: first(found.on) }).find(
      ([, each]) => each,
    ) ?? [];
  const beside = (found.beside ?? []).flatMap((each) =>
    each && (isAlone || objectIndex.groupsOf([each, prim]).length > 1) ? objectIndex.refer(each) : [],
  );
  const values = { relation, other: other ? objectIndex.refer(other) : "", place: placeOf(scene, box) };
  return {
    key: "place",
    values: {
      ...values,
      isBeside: beside.length > 0 ? "yes" : "no",
      beside: context.phrases.list([...new Set(beside)]),
    },
  };
}

export function tellPlace(scene: Scene, things: readonly Thing[]): Promise<Reply> {
  return tellEach(scene, things, (thing) => placeFact(scene, thing, things.length === 1));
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
    return others.slice(0, MAX_ORIGINS).flatMap((other) => {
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
    return say(scene, gap > 0 && gap < 0.75 * distance ? "distanceWithGap" : "distance", {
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
