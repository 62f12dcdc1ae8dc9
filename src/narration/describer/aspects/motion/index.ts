import { runScheduled, runToEnd } from "../../../../scene/index.ts";
import type { Prim } from "../../../../usd/index.ts";
import type { Cue } from "../../../types.ts";
import { mayBeIncomplete } from "../../objects/incomplete-prims.ts";
import type { Context } from "../context.ts";
import { AnimationIndex } from "./animation-index.ts";
import { cuesFor } from "./cues.ts";
import { MotionAnalyzer } from "./motion-analyzer.ts";
import { motionGroupsOf } from "./motion-groups.ts";
import { eventSentence, type MotionGroup } from "./wording.ts";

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
  };
}
