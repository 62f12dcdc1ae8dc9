import {
  attachmentTest,
  joined,
  metersPerUnit,
  type Period,
  resetsXformStack,
  scatter,
  trajectoriesIn,
} from "../../../../scene/index.ts";
import { remembered } from "../../../../scene/traversal/inherited.ts";
import type { Prim } from "../../../../usd/index.ts";
import type { Context } from "../context.ts";
import { MAX_SPOKEN_METRES } from "../size/index.ts";
import type { AnimationIndex } from "./animation-index.ts";
import { periodsOf, samplesFor, shareOf } from "./budget.ts";
import { type DeformationOptions, eventsDuring, instancerEvents, shapeEvents } from "./deformation-events.ts";
import { isTravel, withoutDetail } from "./rigid-events.ts";
import { QUICK_SECONDS, segmentEventsOf } from "./segments.ts";
import { isPartOfAction, skeletonEvents } from "./skeleton-events.ts";
import type { TimedEvent } from "./types.ts";
import { switchTimes, visibilityEvents, visiblePart } from "./visibility-events.ts";

const MIN_SAMPLES = 6;
const MAX_PARTIAL_MOVERS = 16;
const MAX_SKELETONS = 4;
/** A transform chain longer than this gets fewer samples, because each costs a matrix for every prim in the chain. */
const LONG_CHAIN = 16;
/** With more moving objects than this, one is tried on a skeleton only if they share an ancestor below the root prim. */
const MAX_LOOSE_ATTACHMENTS = 300;

function lineageOf(prim: Prim): Prim[] {
  const prims: Prim[] = [];
  for (let at = prim; at.parent; at = at.parent) prims.push(at);
  return prims.reverse();
}

const periodOf = ({ from, to }: TimedEvent): Period => ({ start: from, end: to });

/** Turns each object's animation into motion events, on first request. */
export class MotionAnalyzer {
  private readonly options: DeformationOptions;
  private readonly samples: number;
  private readonly trajectoryOf: ReturnType<typeof trajectoriesIn>;
  private readonly isAttached: ReturnType<typeof attachmentTest>;
  /** For each prim, some of the skeletons at or below it, each with the object that it bends. */
  private readonly rigsBelow = new Map<Prim, { skeleton: Prim; figure: Prim }[]>();

  constructor(
    private readonly context: Context,
    readonly index: AnimationIndex,
  ) {
    const { stage, timeline } = context;
    this.trajectoryOf = trajectoriesIn(timeline);
    this.isAttached = attachmentTest(timeline);
    this.samples = shareOf("samples", index.candidates.size);
    this.options = {
      timeline,
      up: stage.metadata("upAxis") === "Z" ? 2 : 1,
      second: timeline.timeCodesPerSecond,
      numbers: shareOf("numbers", index.deformingCount),
      noted: index.noted,
    };
    for (const [figure, skeletons] of index.skeletons) {
      for (const skeleton of skeletons) {
        for (let at: Prim | undefined = skeleton; at; at = at.parent) {
          const rigs = this.rigsBelow.get(at) ?? [];
          if (rigs.length < MAX_SKELETONS) this.rigsBelow.set(at, [...rigs, { skeleton, figure }]);
        }
      }
    }
  }

  /** The events of an object's own motion, without what it inherits, in order of time. */
  readonly timedEventsOf = remembered((object): TimedEvent[] =>
    this.index.candidates.has(object) ? this.analyze(object) : [],
  );

  /** The object whose motion this one shares: the figure that holds it, or a whole that moves. */
  carrierOf(object: Prim): Prim | undefined {
    if (this.index.candidates.size === 0) return undefined;
    const figure = this.index.figures.get(object);
    if (figure && this.timedEventsOf(figure).length > 0) return figure;
    const [holder, whole] = [this.holderOf(object), this.movingAncestorOf(object)];
    if (holder || !whole) return holder;
    const isCancelled = this.rigidEvents(object).length > 0 && this.timedEventsOf(object).length === 0;
    return isCancelled ? undefined : (this.holderOf(whole) ?? whole);
  }

  private movingAncestorOf(object: Prim): Prim | undefined {
    const { objectIndex } = this.context;
    for (
      let at = object, whole = objectIndex.wholeOf(at);
      whole;
      at = whole, whole = objectIndex.wholeOf(at)
    ) {
      if (this.index.transformChainOf(at).some(resetsXformStack)) return undefined;
      if (this.rigidEvents(whole).length > 0) return whole;
    }
    return undefined;
  }

  /** The figure to whose joint the last prim of a transform chain is fixed. The nearest skeletons in the tree are tried. */
  private figureHolding(chain: readonly Prim[]): Prim | undefined {
    const prim = chain.at(-1);
    if (!prim || this.rigsBelow.size === 0 || this.rigsBelow.has(prim)) return undefined;
    const [moving] = periodsOf(this.changesAlong(chain), 0, 1);
    if (!moving) return undefined;
    const isCrowded = this.index.candidates.size > MAX_LOOSE_ATTACHMENTS;
    const shared = lineageOf(prim)
      .slice(isCrowded ? 1 : 0)
      .findLast((above) => this.rigsBelow.has(above));
    const rigs = this.rigsBelow.get(shared ?? (isCrowded ? prim : this.context.stage.pseudoRoot));
    return rigs?.find(({ skeleton }) => this.isAttached(prim, skeleton, moving))?.figure;
  }

  private readonly holderOf = remembered((object): Prim | undefined =>
    this.index.skeletons.has(object) ? undefined : this.figureHolding(this.index.transformChainOf(object)),
  );

  private changesAlong(chain: readonly Prim[]) {
    return chain.flatMap((prim) => this.index.transformChanges.get(prim) ?? []);
  }

  /** Samples go only where something changes. If they are too few, they are taken again, of just what moved. */
  private eventsIn(chain: readonly Prim[], period: Period, samples: number, mayRetry = true): TimedEvent[] {
    const trajectory = this.trajectoryOf(chain, period, samples);
    const events = trajectory ? segmentEventsOf(trajectory, this.options) : [];
    if (!trajectory?.isCoarse || !mayRetry) return events;
    const margin = (2 * (period.end - period.start)) / samples;
    const active = joined(
      events.map(({ from, to }) => ({
        start: Math.max(period.start, from - 2 * margin),
        end: Math.min(period.end, to + margin),
      })),
      0,
    );
    const total = active.reduce((sum, { start, end }) => sum + end - start, 0);
    if (total > (period.end - period.start) / 2) return events;
    return active.flatMap((each) =>
      this.eventsIn(chain, each, samplesFor(each, active, samples, MIN_SAMPLES), false),
    );
  }

  private eventsAlong(chain: readonly Prim[]): TimedEvent[] {
    const samples = this.samples / Math.max(1, chain.length / LONG_CHAIN) ** 2;
    const periods = periodsOf(
      this.changesAlong(chain),
      QUICK_SECONDS * this.options.second,
      samples / MIN_SAMPLES,
    );
    const longest = MAX_SPOKEN_METRES / metersPerUnit(this.context.stage);
    return periods
      .flatMap((period) => this.eventsIn(chain, period, samplesFor(period, periods, samples, MIN_SAMPLES)))
      .map((event) => ((event.length ?? 0) < longest ? event : withoutDetail(event)));
  }

  private readonly rigidEvents = remembered((object): TimedEvent[] =>
    this.index.candidates.has(object) ? this.eventsAlong(this.index.transformChainOf(object)) : [],
  );

  /** Inside a moving ancestor, an object's direction is only relative, and the two motions may even cancel. */
  private ownMoves(object: Prim, lineage: readonly Prim[]): TimedEvent[] {
    if (this.holderOf(object)) return [];
    const events = this.rigidEvents(object);
    if (events.length === 0 || !this.movingAncestorOf(object)) return events;
    if (this.eventsAlong(lineage).length === 0) return [];
    return events.map((event) => (isTravel(event) ? withoutDetail(event) : event));
  }

  /** When some of an object's geometry moves against the rest. */
  private stirring(object: Prim): TimedEvent[] {
    const periods = scatter(this.index.partialMoversOf(object), MAX_PARTIAL_MOVERS).flatMap((prim) =>
      this.figureHolding([prim]) ? [] : this.eventsAlong([prim]).map(periodOf),
    );
    return eventsDuring(joined(periods, QUICK_SECONDS * this.options.second), "stir");
  }

  private analyze(object: Prim): TimedEvent[] {
    const { index, options } = this;
    const chain = index.transformChainOf(object);
    const core = chain.at(-1) ?? object;
    const lineage = lineageOf(core);
    const internals = index.animatedInternals.get(object) ?? [];
    const gprims = internals.filter((prim) => prim.isA("Gprim"));
    const skeletons = [...(index.skeletons.get(object) ?? [])].slice(0, MAX_SKELETONS);
    const joints = shareOf("joints", index.skeletons.size) / skeletons.length;
    const carrying = this.changesAlong(lineage);
    const posed = skeletons.map((skeleton) => skeletonEvents(skeleton, carrying, joints, options));
    const moves = [
      ...this.ownMoves(object, lineage).filter(
        (move) => posed.length !== 1 || !isPartOfAction(move, posed.flat()),
      ),
      // What one of several skeletons does is not what the whole object does.
      ...(posed.length > 1 ? eventsDuring(joined(posed.flat().map(periodOf), 0), "stir") : posed.flat()),
      ...shapeEvents(gprims, gprims[0] === core, options),
      ...internals
        .filter((prim) => prim.isA("PointInstancer"))
        .slice(0, 1)
        .flatMap((each) => instancerEvents(each, options)),
      ...this.stirring(object),
    ];
    const switches = switchTimes(lineage, options.timeline);
    return [
      ...visibilityEvents(chain, core, switches, options.second),
      ...moves.flatMap((event) => visiblePart(event, core, switches)),
    ].sort((a, b) => a.from - b.from);
  }
}
