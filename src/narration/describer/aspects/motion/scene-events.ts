import { bodyPlanOf, chainsOf } from "../../../../scene/index.ts";
import type { Prim } from "../../../../usd/index.ts";
import { mayBeIncomplete } from "../../objects/incomplete-prims.ts";
import { arrangementDescriberOf } from "../arrangement/index.ts";
import type { Context } from "../context.ts";
import type { MotionAnalyzer } from "./motion-analyzer.ts";
import { withoutDetail } from "./rigid-events.ts";
import { PAUSE_SECONDS } from "./segments.ts";
import type { SceneEvent, Subject, TimedEvent } from "./types.ts";
import { eventSentence } from "./wording.ts";

/** How many of the objects that really change are analyzed for the overview and the cues. */
export const MAX_ANALYZED_OBJECTS = 2000;
/** Like objects that start within a second of each other are summed up, if they do more than this many things. */
const MAX_VARIETY = 2;
const MAX_LISTED = 3;

type Deed = Omit<SceneEvent, "subject">;

function bucketsOf<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const buckets = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!buckets.get(key)?.push(item)) buckets.set(key, [item]);
  }
  return [...buckets.values()];
}

const membersOf = (deeds: readonly Deed[]) => [...new Set(deeds.flatMap(({ members }) => members))];

/** The objects to analyze, most important first. An object ranks above a part of the same size. */
export function rankedCandidates({ objectIndex }: Context, analyzer: MotionAnalyzer): Prim[] {
  const weighed = [...analyzer.index.candidates].map((object) => {
    let depth = 0;
    for (let at = objectIndex.wholeOf(object); at; at = objectIndex.wholeOf(at)) depth++;
    return { object, weight: objectIndex.importanceOf(object) - depth / 1000 };
  });
  return weighed
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MAX_ANALYZED_OBJECTS)
    .map(({ object }) => object);
}

/** Deeds that would be told in the same words, each made one. */
function mergedAlike(context: Context, deeds: readonly Deed[]): Deed[] {
  return bucketsOf(
    deeds,
    ({ event }) => `${eventSentence(context, event, { count: 1 })}${event.isVague && event.from}`,
  ).flatMap((alike) => (alike[0] ? { members: membersOf(alike), event: alike[0].event } : []));
}

/** Events of one family can be summed up in words that are true of each. */
const familyOf = (context: Context, event: TimedEvent) =>
  eventSentence(context, withoutDetail(event), { count: 1 }, false);

/** What deeds of one family, in order of time, have in common. */
function summedUp(context: Context, deeds: readonly Deed[], first: TimedEvent): Deed {
  const events = deeds.map(({ event }) => event);
  const words = new Set(events.map((event) => eventSentence(context, event, { count: 1 }, false)));
  const members = membersOf(deeds);
  const isStaggered =
    (events.at(-1)?.from ?? 0) - first.from > PAUSE_SECONDS * context.timeline.timeCodesPerSecond;
  const isOnceEach =
    deeds.length === members.length && new Set(events.map(({ from }) => from)).size === members.length;
  const order = isStaggered ? (isOnceEach ? "inTurn" : "apart") : undefined;
  const to = events.reduce((latest, event) => Math.max(latest, event.to), first.to);
  return { members, event: { ...(words.size === 1 ? first : withoutDetail(first)), to, order } };
}

/** What objects of one name do. */
function deedsOf(context: Context, analyzer: MotionAnalyzer, objects: readonly Prim[]): Deed[] {
  const all = objects.flatMap((object) =>
    analyzer.timedEventsOf(object).map((event) => ({ members: [object], event })),
  );
  if (objects.length === 1) return all;
  const families = bucketsOf(mergedAlike(context, all), ({ event }) => familyOf(context, event));
  return families.flatMap((family) =>
    chainsOf(
      family.sort((a, b) => a.event.from - b.event.from),
      (a, b) => b.event.from - a.event.from <= context.timeline.timeCodesPerSecond,
    ).flatMap((chain) => {
      const [first] = chain;
      const isVaried = chain.length > MAX_VARIETY && membersOf(chain).length > (first?.members.length ?? 0);
      return first && isVaried ? summedUp(context, chain, first.event) : chain;
    }),
  );
}

export function subjectOf(
  { objectIndex, phrases }: Context,
  { index }: MotionAnalyzer,
  object: Prim,
): Subject {
  const skeleton = index.standIns.get(object);
  if (skeleton)
    return { name: phrases.text("motion.figure", { plan: bodyPlanOf(skeleton)?.kind ?? "none" }), count: 1 };
  return { name: objectIndex.refer(object), count: objectIndex.isPlural(object) ? 2 : 1 };
}

/** "The middle row", "3 balls", "the pea and the plum" or "the pea and 4 other objects". */
function subjectOfAll(context: Context, analyzer: MotionAnalyzer, { members, event }: Deed): Subject {
  const { objectIndex, phrases } = context;
  const [lead, other] = members;
  if (lead && !other) return subjectOf(context, analyzer, lead);
  const { candidates, standIns } = analyzer.index;
  const isAll = candidates.size <= MAX_ANALYZED_OBJECTS;
  const counted = (things: string) => (isAll ? things : phrases.text("motion.atLeast", { things }));
  if (members.some((member) => standIns.has(member)))
    return {
      name: counted(phrases.text("motion.objects", { count: members.length })),
      count: members.length,
    };
  const part = event.order ? null : arrangementDescriberOf(context).nameOfPart(members, event.from);
  if (part) return { name: part, count: 1 };
  const groups = objectIndex.groupsOf(members);
  const names = groups.slice(0, MAX_LISTED).map(({ members: [first, second], text, isLowerBound }) => {
    if (first && !second) return objectIndex.refer(first);
    return isLowerBound ? text.text : counted(text.text);
  });
  const others = members.length - (groups[0]?.members.length ?? 0);
  const name =
    groups.length > MAX_LISTED
      ? phrases.text("motion.andOthers", { first: names[0] ?? "", count: others })
      : phrases.list(names);
  return { name, count: members.length };
}

/** All that happens, with like movers together: the most important objects first, and each one's events in order. */
export function sceneEventsOf(
  context: Context,
  analyzer: MotionAnalyzer,
  ranked: readonly Prim[],
): SceneEvent[] {
  const movers = ranked.filter(
    (object) => !mayBeIncomplete(object) && analyzer.timedEventsOf(object).length > 0,
  );
  const ranks = new Map(movers.map((object, rank) => [object, rank]));
  const rankOf = (object: Prim | undefined) => (object && ranks.get(object)) ?? 0;
  const deeds = context.objectIndex
    .groupsOf(movers)
    .flatMap(({ members }) => deedsOf(context, analyzer, members));
  return mergedAlike(context, deeds)
    .map(({ members, event }) => ({ members: members.toSorted((a, b) => rankOf(a) - rankOf(b)), event }))
    .sort((a, b) => rankOf(a.members[0]) - rankOf(b.members[0]) || a.event.from - b.event.from)
    .map((deed) => ({ ...deed, subject: subjectOfAll(context, analyzer, deed) }));
}
