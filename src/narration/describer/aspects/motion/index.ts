import { runScheduled, runToEnd } from "../../../../scene/index.ts";
import type { Prim } from "../../../../usd/index.ts";
import type { Cue } from "../../../types.ts";
import { mayBeIncomplete } from "../../objects/incomplete-prims.ts";
import type { Context } from "../context.ts";
import { AnimationIndex } from "./animation-index.ts";
import { cuesFor } from "./cues.ts";
import { MotionAnalyzer } from "./motion-analyzer.ts";
import { MAX_ANALYZED_OBJECTS, motionGroupsOf } from "./motion-groups.ts";
import type { DescribedEvent } from "./types.ts";
import { describedEvents, eventSentence, type MotionGroup } from "./wording.ts";

export type { DescribedEvent, MotionKind } from "./types.ts";

const MAX_EVENTS = 5;
const OVERVIEW = { motionGroups: 3, timedEvents: 2 };

export interface MotionDescriber {
  /**
   * Finds what moves, under the scheduler, so that `sentences` is then quick.
   * @internal
   */
  prepare(): Promise<void>;
  /**
   * Also analyzes each object's motion, so that `overview` and `cues` are then quick.
   * @internal
   */
  prepareAll(): Promise<void>;
  /** What an object does, and when. */
  sentences(prim: Prim): string[];
  /** What the most important objects do. */
  overview(): string[];
  cues(): Cue[];
  /**
   * The scene's events in order of time, with like movers together. Await `prepareAll` first, where there is a scheduler.
   * @internal
   */
  events(): DescribedEvent[];
  /**
   * The events of one object's own motion, with its name as their subject. A part that is only carried has none.
   * @internal
   */
  eventsOf(prim: Prim): DescribedEvent[];
  /**
   * The nearest object whose motion carries this one along.
   * @internal
   */
  carrierOf(prim: Prim): Prim | undefined;
  /**
   * False where a budget left some movers out of `events`, so that no event doesn't mean no motion.
   * @internal
   */
  isComplete(): boolean;
}

export function createMotionDescriber(context: Context): MotionDescriber {
  const { objectIndex, phrases } = context;
  const isStill = () => context.timeline.end <= context.timeline.start;
  let known: MotionAnalyzer | undefined;
  function analyzerOf(animationIndex?: AnimationIndex): MotionAnalyzer {
    known ??= new MotionAnalyzer(context, animationIndex ?? runToEnd(AnimationIndex.of(context)));
    return known;
  }

  let found: MotionGroup[] | undefined;
  function motionGroups() {
    found ??= motionGroupsOf(context, analyzerOf());
    return found;
  }

  let indexing: Promise<AnimationIndex> | undefined;
  async function prepare(): Promise<void> {
    if (known || isStill()) return;
    indexing ??= runScheduled(AnimationIndex.of(context), context.scheduler);
    analyzerOf(await indexing);
  }

  return {
    prepare,
    async prepareAll() {
      await prepare();
      for (const object of known?.candidates ?? []) {
        known?.timedEventsOf(object);
        await context.scheduler?.();
      }
    },
    sentences(prim) {
      if (isStill() || !objectIndex.isObject(prim) || mayBeIncomplete(prim)) return [];
      const analyzer = analyzerOf();
      const own = analyzer.timedEventsOf(prim).slice(0, MAX_EVENTS);
      const carrier = analyzer.movingAncestorOf(prim);
      return [
        ...own.map((timedEvent) => eventSentence(context, timedEvent, { count: 1 })),
        ...(carrier && analyzer.movesWithAncestor(prim)
          ? [phrases.text("motion.rides", { whole: objectIndex.refer(carrier) })]
          : []),
      ];
    },
    overview() {
      if (isStill()) return [];
      const told = motionGroups()
        .slice(0, OVERVIEW.motionGroups)
        .flatMap(({ timedEvents, subject }) =>
          timedEvents
            .slice(0, OVERVIEW.timedEvents)
            .map((timedEvent) => eventSentence(context, timedEvent, subject)),
        );
      return motionGroups().length > OVERVIEW.motionGroups ? [...told, phrases.text("motion.more")] : told;
    },
    cues: () => (isStill() ? [] : cuesFor(context, motionGroups())),
    events: () =>
      isStill()
        ? []
        : motionGroups()
            .flatMap((group) => describedEvents(context, group))
            .sort((a, b) => a.start - b.start),
    eventsOf(prim) {
      if (isStill() || !objectIndex.isObject(prim) || mayBeIncomplete(prim)) return [];
      const subject = { name: objectIndex.refer(prim), count: objectIndex.isPlural(prim) ? 2 : 1 };
      const timedEvents = analyzerOf().timedEventsOf(prim);
      return describedEvents(context, { lead: prim, members: [prim], subject, timedEvents });
    },
    carrierOf: (prim) =>
      !isStill() && objectIndex.isObject(prim) && analyzerOf().movesWithAncestor(prim)
        ? analyzerOf().movingAncestorOf(prim)
        : undefined,
    isComplete: () => isStill() || analyzerOf().candidates.length <= MAX_ANALYZED_OBJECTS,
  };
}
