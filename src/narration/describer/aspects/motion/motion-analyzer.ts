import {
  hidesItself,
  isVisible,
  metersPerUnit,
  type Period,
  resetsXformStack,
  scatter,
  trajectoriesIn,
} from "../../../../scene/index.ts";
import type { Prim, TimeCode } from "../../../../usd/index.ts";
import type { Context } from "../context.ts";
import { MAX_SPOKEN_METRES } from "../size/index.ts";
import { axesOf } from "../spatial/spatial-layout.ts";
import type { AnimationIndex } from "./animation-index.ts";
import { instancerEvents, shapeEvents, skeletonEvents } from "./deformation-events.ts";
import { generalized, isTravel, type SegmentOptions, segmentEventsOf } from "./rigid-events.ts";
import type { TimedEvent } from "./types.ts";

/** How many times are sampled: in all for a stage, and at least and at most for one object. */
const [STAGE_BUDGET, MIN_SAMPLES, MAX_SAMPLES] = [60_000, 6, 3000];
const PAUSE_SECONDS = 0.5;
const MAX_SWITCHES = 4;
const MAX_PARTIAL_MOVERS = 8;
/** A transform chain longer than this gets fewer samples, because each costs a matrix for every prim in the chain. */
const LONG_CHAIN = 16;

function lineageOf(prim: Prim): Prim[] {
  const prims: Prim[] = [];
  for (let at = prim; at.parent; at = at.parent) prims.push(at);
  return prims.reverse();
}

function switchTimes(prims: readonly Prim[], { start, end }: Period): TimeCode[] {
  const keys = prims.flatMap((prim) => prim.attribute("visibility")?.keyTimes ?? []);
  return [start, ...new Set(keys.filter((time) => time > start && time <= end))].sort((a, b) => a - b);
}

/** Turns each object's animation into motion events, on first request. */
export class MotionAnalyzer {
  private readonly setting: SegmentOptions;
  private readonly most: number;
  private readonly trajectoryOf: ReturnType<typeof trajectoriesIn>;
  private readonly known = new Map<Prim, TimedEvent[]>();
  private readonly rigid = new Map<Prim, TimedEvent[]>();

  constructor(
    private readonly context: Context,
    private readonly animationIndex: AnimationIndex,
  ) {
    this.trajectoryOf = trajectoriesIn(context.timeline);
    this.setting = {
      up: axesOf(context.stage)[0],
      pause: PAUSE_SECONDS * context.timeline.timeCodesPerSecond,
    };
    const share = Math.floor(STAGE_BUDGET / this.animationIndex.candidates.size);
    this.most = Math.max(MIN_SAMPLES, Math.min(MAX_SAMPLES, share));
  }

  get candidates(): Prim[] {
    return [...this.animationIndex.candidates];
  }

  /** The events of an object's own motion, without what it inherits, in order of time. */
  timedEventsOf(object: Prim): TimedEvent[] {
    if (!this.animationIndex.candidates.has(object)) return [];
    const timedEvents = this.known.get(object) ?? this.analyze(object);
    this.known.set(object, timedEvents);
    return timedEvents;
  }

  /** The nearest enclosing object whose motion this one inherits. */
  movingAncestorOf(object: Prim): Prim | undefined {
    const { objectIndex } = this.context;
    if (this.animationIndex.candidates.size === 0) return undefined;
    for (
      let at = object, whole = objectIndex.wholeOf(at);
      whole;
      at = whole, whole = objectIndex.wholeOf(at)
    ) {
      if (this.animationIndex.transformChainOf(at).some(resetsXformStack)) return undefined;
      if (this.rigidEvents(whole).length > 0) return whole;
    }
    return undefined;
  }

  /** Whether an object moves with its moving ancestor. Its own motion may cancel that. */
  movesWithAncestor(object: Prim): boolean {
    return this.rigidEvents(object).length === 0 || this.timedEventsOf(object).length > 0;
  }

  private eventsAlong(chain: readonly Prim[]): TimedEvent[] {
    const most = Math.max(MIN_SAMPLES, Math.floor(this.most / Math.max(1, chain.length / LONG_CHAIN) ** 2));
    const trajectory = this.trajectoryOf(chain, most);
    const longest = MAX_SPOKEN_METRES / metersPerUnit(this.context.stage);
    return (trajectory ? segmentEventsOf(trajectory, this.setting) : []).map((timedEvent) =>
      (timedEvent.length ?? 0) < longest
        ? timedEvent
        : { ...generalized(timedEvent), from: timedEvent.from, to: timedEvent.to },
    );
  }

  private rigidEvents(object: Prim): TimedEvent[] {
    if (!this.animationIndex.candidates.has(object)) return [];
    const timedEvents =
      this.rigid.get(object) ?? this.eventsAlong(this.animationIndex.transformChainOf(object));
    this.rigid.set(object, timedEvents);
    return timedEvents;
  }

  /**
   * An object's motion inside a moving ancestor. Its direction is only relative, and the two motions may even cancel.
   */
  private ownMoves(object: Prim, lineage: readonly Prim[]): TimedEvent[] {
    const timedEvents = this.rigidEvents(object);
    if (timedEvents.length === 0 || !this.movingAncestorOf(object)) return timedEvents;
    if (this.eventsAlong(lineage).length === 0) return [];
    return timedEvents.map((timedEvent) =>
      isTravel(timedEvent)
        ? { ...generalized(timedEvent), from: timedEvent.from, to: timedEvent.to }
        : timedEvent,
    );
  }

  private analyze(object: Prim): TimedEvent[] {
    const { animationIndex, most, setting } = this;
    const { timeline } = this.context;
    const chain = animationIndex.transformChainOf(object);
    const core = chain.at(-1) ?? object;
    const lineage = lineageOf(core);
    const switches = switchTimes(lineage, timeline);
    const animatedInternals = animationIndex.animatedInternals.get(object) ?? [];
    const isStirring = scatter(animationIndex.partialMoversOf(object), MAX_PARTIAL_MOVERS).some(
      (prim) => this.eventsAlong([prim]).length > 0,
    );
    const moves: TimedEvent[] = [
      ...this.ownMoves(object, lineage),
      ...[...(animationIndex.skeletons.get(object) ?? [])]
        .slice(0, MAX_PARTIAL_MOVERS)
        .flatMap((each) => skeletonEvents(each, timeline, most))
        .slice(0, 1),
      ...shapeEvents(
        animatedInternals.filter((prim) => prim.isA("Gprim")),
        timeline,
        most,
      ),
      ...animatedInternals
        .filter((prim) => prim.isA("PointInstancer"))
        .slice(0, 1)
        .flatMap((each) => instancerEvents(each, timeline, most, setting.up)),
      ...(isStirring ? [{ kind: "stir" } as const] : []),
    ];
    const isSeen = ({ from = timeline.start, to = timeline.end }: TimedEvent) =>
      [from, ...switches.filter((time) => time > from && time < to)].some((time) => isVisible(core, time));
    const start = ({ from = timeline.start }: TimedEvent) => from;
    return [...visibilityEvents(chain, core, switches), ...moves.filter(isSeen)].sort(
      (a, b) => start(a) - start(b),
    );
  }
}

/** The events in which an object's own `visibility` shows or hides it. */
function visibilityEvents(chain: readonly Prim[], core: Prim, times: readonly TimeCode[]): TimedEvent[] {
  const hides = (time: TimeCode) => chain.some((prim) => hidesItself(prim, time));
  const changes = times.flatMap((time, i): TimedEvent[] => {
    const before = times[i - 1] ?? time;
    if (hides(time) === hides(before) || isVisible(core, time) === isVisible(core, before)) return [];
    return [{ kind: hides(time) ? "vanish" : "appear", from: time, to: time }];
  });
  return changes.length > MAX_SWITCHES
    ? [{ kind: "blink", from: changes[0]?.from, to: changes.at(-1)?.to }]
    : changes;
}
