import type { Prim } from "../../../../usd/index.ts";
import { mayBeIncomplete } from "../../objects/incomplete-prims.ts";
import type { Context } from "../context.ts";
import type { MotionAnalyzer } from "./motion-analyzer.ts";
import { generalized } from "./rigid-events.ts";
import type { TimedEvent } from "./types.ts";
import { eventSentence, type MotionGroup } from "./wording.ts";

/** How many of the objects that may move are analyzed for the overview and the cues. */
export const MAX_ANALYZED_OBJECTS = 300;

function depthOf({ objectIndex }: Context, object: Prim): number {
  let depth = 0;
  for (let at = objectIndex.wholeOf(object); at; at = objectIndex.wholeOf(at)) depth++;
  return depth;
}

/** The events that objects of one name have in common, where they don't all move alike. */
function shared(context: Context, each: readonly (readonly TimedEvent[])[]): readonly TimedEvent[] {
  const [first = []] = each;
  const told = (timedEvents: readonly TimedEvent[]) =>
    timedEvents.map((timedEvent) => eventSentence(context, timedEvent, { count: 1 })).join();
  const words = told(first);
  if (each.every((timedEvents) => told(timedEvents) === words)) return first;
  const kindsOf = (timedEvents: readonly TimedEvent[]) =>
    timedEvents.flatMap((timedEvent) => {
      const hasAmount =
        timedEvent.length !== undefined || timedEvent.kind === "turn" || timedEvent.kind === "spin";
      return hasAmount ? [generalized(timedEvent).kind] : [timedEvent.kind, generalized(timedEvent).kind];
    });
  const common = kindsOf(first).find((kind) =>
    each.every((timedEvents) => kindsOf(timedEvents).includes(kind)),
  );
  const cueAt = Math.min(...each.map(([timedEvent]) => timedEvent?.from ?? context.timeline.start));
  return [{ kind: common ?? "animate", cueAt }];
}

/** The objects that move, those of one name together, most important first. */
export function motionGroupsOf(context: Context, analyzer: MotionAnalyzer): MotionGroup[] {
  const { objectIndex, phrases } = context;
  const { candidates } = analyzer;
  const isAll = candidates.length <= MAX_ANALYZED_OBJECTS;
  // An object ranks above a part of the same size, and cameras and lights rank below geometry.
  const weights = new Map(
    candidates.map((object) => [object, objectIndex.importanceOf(object) - depthOf(context, object) / 1000]),
  );
  const weightOf = (object: Prim) => weights.get(object) ?? 0;
  const studied = candidates.sort((a, b) => weightOf(b) - weightOf(a)).slice(0, MAX_ANALYZED_OBJECTS);
  const movers = studied.filter(
    (object) => !mayBeIncomplete(object) && analyzer.timedEventsOf(object).length > 0,
  );
  return objectIndex.groupsOf(movers).flatMap(({ members, count, text, isLowerBound }): MotionGroup[] => {
    const [lead] = members;
    if (!lead) return [];
    const timedEvents = shared(
      context,
      members.map((member) => analyzer.timedEventsOf(member)),
    );
    const name = objectIndex.refer(lead);
    if (members.length === 1)
      return [{ lead, members, timedEvents, subject: { name, count: objectIndex.isPlural(lead) ? 2 : 1 } }];
    return [
      {
        lead,
        members,
        timedEvents,
        subject: {
          name: isAll || isLowerBound ? text.text : phrases.text("motion.atLeast", { things: text.text }),
          count,
        },
      },
    ];
  });
}
