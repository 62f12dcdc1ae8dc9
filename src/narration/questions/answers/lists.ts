import { mayBeIncomplete } from "../../describer/objects/incomplete-prims.ts";
import { hasHead } from "../grammar/noun-phrase.ts";
import type { Condition } from "../grammar/types.ts";
import { isSetting, onlyThing } from "../selection/main-things.ts";
import { distanceBetween } from "../selection/measures.ts";
import type { Scene } from "../selection/scene.ts";
import { originsOf, type Selection, select, thingsOf } from "../selection/select.ts";
import { countOf, type Thing } from "../selection/things.ts";
import { tellParts } from "./appearance.ts";
import { tellHappenings, tellMovers } from "./motion.ts";
import { tellDistance, tellPlace } from "./place.ts";
import { tellSize } from "./size.ts";
import { areAllNamed } from "./unknown-words.ts";
import { byName, joined, namesOf, type Reply, reply, say, subjectOf, withSentences } from "./wording.ts";

type Rank = Condition & { kind: "rank" };

/** What a selection leaves out, which the listener can't otherwise know. */
export function caveats(scene: Scene, { unsure, hidden }: Selection): string[] {
  return [
    ...(unsure.length > 0 ? [say(scene, "unsure", { things: namesOf(scene, unsure) })] : []),
    ...(hidden.length > 0 ? [say(scene, "hidden", { things: namesOf(scene, hidden) })] : []),
    ...(mayBeIncomplete(scene.describer.context.stage.pseudoRoot) ? [say(scene, "incomplete")] : []),
  ];
}

const isOpen = (scene: Scene, { things, unsure }: Selection) =>
  things.length === 0 && (unsure.length > 0 || mayBeIncomplete(scene.describer.context.stage.pseudoRoot));

/** The measures that put things first. */
export async function tellMeasures(
  scene: Scene,
  things: readonly Thing[],
  { scale, from }: Rank,
): Promise<Reply[]> {
  if (scale === "elevation" || scale === "rightward") return [];
  if (scale !== "distance") return [await tellSize(scene, things, scale === "stature" ? "size" : scale)];
  const origins = await originsOf(scene, from);
  return [
    tellDistance(scene, things, origins.things, origins.things.length > 0 ? undefined : origins.boxes[0]),
  ];
}

async function tellRanked(scene: Scene, selection: Selection, rank: Rank): Promise<Reply> {
  const { things, phrase } = selection;
  const ranked = (found: readonly Thing[], scale: string) =>
    reply(
      [
        say(scene, "ranked", {
          ...subjectOf(scene, found),
          nth: rank.nth ?? 1,
          scale,
          sign: rank.sign > 0 ? "more" : "less",
        }),
      ],
      found,
    );
  const replies = [
    ranked(things, rank.scale),
    ...(await tellMeasures(
      scene,
      things.slice(0, 1).concat(rank.scale === "distance" ? [] : things.slice(1)),
      rank,
    )),
  ];
  if (rank.scale !== "stature") return joined(replies);
  // The word means both big and tall, so where those differ, both are told.
  const conditions = phrase.conditions.map(
    (each): Condition => (each === rank ? { ...rank, scale: "height" } : each),
  );
  const tallest = (await select(scene, { ...phrase, conditions })).things;
  return joined(
    tallest[0] === things[0]
      ? replies
      : [...replies, ranked(tallest, "height"), await tellSize(scene, tallest, "height")],
  );
}

async function tellRelated(
  scene: Scene,
  selection: Selection,
  { value: relation, others }: Condition & { kind: "relation" },
): Promise<Reply> {
  const { phrase } = selection;
  const anchors = (await Promise.all(others.map((other) => thingsOf(scene, other)))).flat();
  const box = anchors[0]?.box;
  const distance = (thing: Thing) => (box && thing.box ? distanceBetween(box, thing.box) : 0);
  const things =
    relation === "on" || relation === "in"
      ? selection.things
      : selection.things.toSorted((a, b) => distance(a) - distance(b));
  const values = { relation, other: namesOf(scene, anchors), things: namesOf(scene, things) };
  if (things.length > 0) return reply([say(scene, "related", values)], things);
  // One mesh may be a cake and its candles.
  const nothing = reply(
    [say(scene, areAllNamed(scene) ? "relatedNothing" : "relatedNoObject", values)],
    anchors,
  );
  if (phrase.conditions.length > 1 || hasHead(phrase)) return nothing;
  if (relation === "near") {
    const rank: Rank = { kind: "rank", scale: "distance", sign: -1, from: others[0] };
    const nearest = await select(scene, { ...phrase, conditions: [rank] });
    return nearest.things.length > 0 ? joined([nothing, await tellRanked(scene, nearest, rank)]) : nothing;
  }
  // A boat that is said to be in the water is on it.
  if (relation === "in") {
    const on: Condition = { kind: "relation", value: "on", others };
    const carried = await select(scene, { ...phrase, conditions: [on] });
    if (carried.things.length > 0) return joined([nothing, await tellRelated(scene, carried, on)]);
  }
  const wholes =
    relation === "on" || relation === "in" ? anchors.filter(({ parts }) => parts.length > 0) : [];
  if (wholes.length === 0) return nothing;
  return joined([reply([say(scene, "relatedOnlyParts", values)], anchors), await tellParts(scene, wholes)]);
}

function tellNone(scene: Scene, { phrase, named, hidden }: Selection): Reply {
  const shown = named.things.filter(({ isShown }) => isShown);
  const [only] = phrase.conditions;
  const isOfMotion =
    phrase.conditions.length === 1 && only?.kind === "action" && only.value === "move" && !only.isNegated;
  const isOfLook = phrase.conditions.some(({ kind }) => /^(side|colour|shade|shape|relation)$/.test(kind));
  // The named parts of one model may each show more, as a slice of cake does its candle.
  if (!hasHead(phrase) && isOfLook && (!areAllNamed(scene) || onlyThing(scene)))
    return reply([say(scene, "nothingSeparate")], [], true);
  if (!hasHead(phrase))
    return reply([
      say(scene, isOfMotion ? (scene.moment === undefined ? "nothingMoves" : "quiet") : "nothing"),
    ]);
  return shown.length > 0 && hidden.length === 0
    ? reply([say(scene, "noneOf", { count: countOf(shown) })])
    : reply([say(scene, "none")], hidden);
}

async function tellFound(scene: Scene, selection: Selection): Promise<Reply> {
  const { things, phrase } = selection;
  const conditions = phrase.conditions.filter(({ isNegated }) => !isNegated);
  const [last, rank] = [conditions.at(-1), conditions.find((each) => each.kind === "rank")];
  const action = conditions.find((each) => each.kind === "action");
  if (
    things.length === 0 &&
    (hasHead(phrase) || rank || conditions.length !== 1 || last?.kind !== "relation")
  )
    return tellNone(scene, selection);
  if (rank && !rank.than) return tellRanked(scene, selection, rank);
  if (action) return tellMovers(scene, things, action.value);
  if (last?.kind === "relation") return tellRelated(scene, selection, last);
  // "A cube" doesn't tell which.
  if (countOf(things) === 1 && things[0]?.name.kind && conditions.length > 0 && last?.kind !== "side")
    return tellPlace(scene, things);
  const isBySide =
    last?.kind === "side" && !things.some(({ names }) => names.some(({ words }) => words.has(last.value)));
  const isOfScene = isBySide && !conditions.some(({ kind }) => kind === "partOf");
  return reply(
    [
      say(scene, isOfScene ? "atSide" : "list", {
        side: isOfScene ? last.value : "",
        things: namesOf(scene, things),
      }),
    ],
    things,
  );
}

/** Which things fit. */
export async function tellList(scene: Scene, selection: Selection): Promise<Reply> {
  const [only, ...others] = selection.phrase.conditions;
  const isOfMotion =
    only?.kind === "action" && only.value === "move" && others.length === 0 && !hasHead(selection.phrase);
  if (isOpen(scene, selection) && isOfMotion && !only.isNegated)
    return { ...(await tellHappenings(scene)), isUnknown: true };
  if (isOpen(scene, selection)) return reply(caveats(scene, selection), selection.unsure, true);
  return withSentences(await tellFound(scene, selection), caveats(scene, selection));
}

/** Whether any does. */
export async function tellExistence(scene: Scene, selection: Selection): Promise<Reply> {
  const { things, phrase, named } = selection;
  if (isOpen(scene, selection)) return tellList(scene, selection);
  const isCounted = phrase.quantity !== undefined;
  const told = isCounted ? tellCount(scene, selection) : await tellList(scene, selection);
  if (told.isUnknown || (isCounted && things.some((thing) => named.uncounted.has(thing)))) return told;
  const isSo = isCounted ? countOf(things) === phrase.quantity : things.length > 0;
  const isOnlyHidden = things.length === 0 && selection.hidden.length > 0;
  if (isOnlyHidden)
    return reply([say(scene, "isHidden", subjectOf(scene, selection.hidden))], selection.hidden);
  // The floor is under everything, and is not what is meant.
  if (isSo && !hasHead(phrase) && things.every((thing) => isSetting(scene, thing)))
    return reply([say(scene, "some", { things: namesOf(scene, things) })], things);
  const isBareList = isSo && told.sentences[0] === say(scene, "list", { things: namesOf(scene, things) });
  if (isBareList)
    return {
      ...told,
      sentences: [say(scene, "yesThese", { things: namesOf(scene, things) }), ...told.sentences.slice(1)],
    };
  const isRepeated = (sentence: string) =>
    sentence === say(scene, "nothing") || sentence === say(scene, "none");
  return {
    ...told,
    sentences: [say(scene, isSo ? "yes" : "no"), ...told.sentences.filter((each) => !isRepeated(each))],
  };
}

/** How many do. */
export function tellCount(scene: Scene, selection: Selection): Reply {
  const { things, named, phrase } = selection;
  if (isOpen(scene, selection)) return reply(caveats(scene, selection), selection.unsure, true);
  const { hidden } = selection;
  if (things.length === 0 && hidden.length > 0)
    return reply([say(scene, "isHidden", subjectOf(scene, hidden))], hidden);
  const uncounted = things.filter((thing) => named.uncounted.has(thing));
  const counted = things.filter((thing) => !named.uncounted.has(thing));
  const values = { count: countOf(counted), things: namesOf(scene, counted) };
  const key = values.count === 1 ? "one" : byName(counted).length > 1 ? "total" : "list";
  const isOfName = phrase.words.length > 0;
  const similar = phrase.conditions.length === 0 ? named.similar : [];
  const sentences = [
    ...(counted.length > 0
      ? [say(scene, key, values)]
      : uncounted.length > 0
        ? []
        : tellNone(scene, selection).sentences),
    ...(uncounted.length > 0 ? [say(scene, "uncounted", { things: namesOf(scene, uncounted) })] : []),
    ...(similar.length > 0 ? [say(scene, "similar", { things: namesOf(scene, similar) })] : []),
    ...caveats(scene, selection),
    ...(isOfName &&
    !areAllNamed(scene) &&
    scene.things.some(({ name, parts }) => name.kind === "gprim" && parts.length === 0)
      ? [say(scene, "mayBeMore")]
      : []),
  ];
  return reply(
    sentences,
    things,
    counted.length === 0 && (uncounted.length > 0 || tellNone(scene, selection).isUnknown),
  );
}
