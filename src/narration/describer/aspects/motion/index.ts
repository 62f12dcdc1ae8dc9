import { runScheduled, runToEnd } from "../../../../scene/index.ts";
import type { Prim } from "../../../../usd/index.ts";
import type { Cue } from "../../../types.ts";
import { mayBeIncomplete } from "../../objects/incomplete-prims.ts";
import type { Context } from "../context.ts";
import { AnimationIndex } from "./animation-index.ts";
import { cuesFor } from "./cues.ts";
import { MotionAnalyzer } from "./motion-analyzer.ts";
import { foremost } from "./salience.ts";
import { MAX_ANALYZED_OBJECTS, rankedCandidates, sceneEventsOf, subjectOf } from "./scene-events.ts";
import type { DescribedEvent, SceneEvent } from "./types.ts";
import { describedEvent, eventSentence } from "./wording.ts";

export type { DescribedEvent } from "./types.ts";

const MAX_EVENTS = 8;
/** Motion shares an overview of about 50 words. Its first sentence is always given. */
const OVERVIEW_WORDS = 24;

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
  /** What the most important objects do, in a few short sentences, most important first. */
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

  let ranked: Prim[] | undefined;
  function candidates(): Prim[] {
    ranked ??= isStill() ? [] : rankedCandidates(context, analyzerOf());
    return ranked;
  }

  let found: SceneEvent[] | undefined;
  function sceneEvents(): SceneEvent[] {
    found ??= isStill() ? [] : sceneEventsOf(context, analyzerOf(), candidates());
    return found;
  }

  let indexing: Promise<AnimationIndex> | undefined;
  async function prepare(): Promise<void> {
    if (known || isStill()) return;
    indexing ??= runScheduled(AnimationIndex.of(context), context.scheduler);
    analyzerOf(await indexing);
  }

  function isComplete(): boolean {
    if (isStill()) return true;
    // Gaps in the keys of points and joints come to light as the events are found.
    sceneEvents();
    const { index } = analyzerOf();
    return !index.hasGaps && index.candidates.size <= MAX_ANALYZED_OBJECTS;
  }

  const isTold = (prim: Prim) =>
    !isStill() &&
    (objectIndex.isObject(prim) || (prim.isA("Gprim") && !objectIndex.objectOf(prim))) &&
    !mayBeIncomplete(prim);
  const timedEventsOf = (prim: Prim) => (isTold(prim) ? analyzerOf().timedEventsOf(prim) : []);
  const carrierOf = (prim: Prim) => (isTold(prim) ? analyzerOf().carrierOf(prim) : undefined);

  return {
    prepare,
    async prepareAll() {
      await prepare();
      for (const object of candidates()) {
        timedEventsOf(object);
        await context.scheduler?.();
      }
    },
    sentences(prim) {
      const [events, carrier] = [timedEventsOf(prim), carrierOf(prim)];
      const subject =
        events.length > 0 && analyzerOf().index.standIns.has(prim)
          ? subjectOf(context, analyzerOf(), prim)
          : { count: 1 };
      const left = events.length - MAX_EVENTS;
      return [
        ...events.slice(0, MAX_EVENTS).map((event) => eventSentence(context, event, subject)),
        ...(left > 0 ? [phrases.text("motion.later", { count: left })] : []),
        ...(carrier
          ? [phrases.text("motion.rides", { whole: subjectOf(context, analyzerOf(), carrier).name ?? "" })]
          : []),
      ];
    },
    overview() {
      const events = foremost(sceneEvents());
      const told: string[] = [];
      for (const { event, subject } of events) {
        const sentence = eventSentence(context, event, subject);
        if (told.length > 0 && [...told, sentence].join(" ").split(" ").length > OVERVIEW_WORDS) break;
        told.push(sentence);
      }
      if (!isComplete()) return [...told, phrases.text("motion.partial")];
      return told.length < events.length ? [...told, phrases.text("motion.more")] : told;
    },
    cues: () => cuesFor(context, sceneEvents(), isComplete()),
    events: () =>
      sceneEvents()
        .map((event) => describedEvent(context, event))
        .sort((a, b) => a.start - b.start),
    eventsOf: (prim) =>
      timedEventsOf(prim).map((event) =>
        describedEvent(context, { members: [prim], subject: subjectOf(context, analyzerOf(), prim), event }),
      ),
    carrierOf,
    isComplete,
  };
}
