import {
  type Changes,
  changesOf,
  driversOf,
  isPosed,
  occurrences,
  ownVisibilityMightVary,
  skeletonBending,
  type Task,
} from "../../../../scene/index.ts";
import type { Prim } from "../../../../usd/index.ts";
import type { Context } from "../context.ts";
import { shareOf } from "./budget.ts";
import { figureFinder, type Rig } from "./figure-objects.ts";
import { PAUSE_SECONDS } from "./segments.ts";
import { switchTimes } from "./visibility-events.ts";

/** Whether a gprim's points or an instancer's copies may change. */
const deforms = (prim: Prim) =>
  prim.isA("PointInstancer")
    ? prim.animatedAttributes.length > 0
    : (prim.attribute("points")?.mightVary ?? false);

/** Assigns each animated prim to the object that it moves. */
export class AnimationIndex {
  /** The objects that may have motion of their own, in tree order. */
  readonly candidates = new Set<Prim>();
  /** For each object, the skeletons that bend it. */
  readonly skeletons = new Map<Prim, Set<Prim>>();
  /** For each skinned part, the object that has its skeleton's events. */
  readonly figures = new Map<Prim, Prim>();
  /** Where no object is a whole figure, the part that has its events, with the skeleton. */
  readonly standIns = new Map<Prim, Prim>();
  /** For each object, the animated prims inside it that are not objects themselves. */
  readonly animatedInternals = new Map<Prim, Prim[]>();
  /** For each prim whose transform really changes, when each of its ops does. */
  readonly transformChanges = new Map<Prim, Changes[]>();
  /** How many gprims and instancers may deform. */
  deformingCount = 0;
  /** So many keys went unread that a brief motion may have been missed. */
  hasGaps = false;
  /** For each prim with something drawn at or below it, its children of which that is true too. */
  private readonly shown = new Map<Prim, Prim[]>();

  private constructor(private readonly context: Context) {}

  static *of(context: Context): Task<AnimationIndex> {
    const animationIndex = new AnimationIndex(context);
    yield* animationIndex.gather();
    return animationIndex;
  }

  private *gather(): Task {
    const { stage, objectIndex, timeline } = this.context;
    const prims: Prim[] = [];
    let hasMotion = false;
    for (const { prim, via } of occurrences(stage, timeline.start, () => {})) {
      yield;
      if (via) continue;
      prims.push(prim);
      // Captions move nothing, and a skeleton's animation may be where nothing is drawn.
      hasMotion ||=
        prim.isA("SkelRoot") || prim.animatedAttributes.some(({ typeName }) => typeName !== "string");
    }
    if (!hasMotion) return;
    yield* this.findChanges(prims);
    const isAnimated = (prim: Prim) =>
      this.transformChanges.has(prim) ||
      (ownVisibilityMightVary(prim) && switchTimes([prim], timeline).length > 1);
    for (const prim of prims.toReversed()) {
      yield;
      const isLeaf = prim.isA("Gprim") || prim.isA("PointInstancer");
      if (isLeaf && !this.shown.has(prim)) this.shown.set(prim, []);
      if (this.shown.has(prim) && prim.parent && !this.shown.get(prim.parent)?.push(prim))
        this.shown.set(prim.parent, [prim]);
    }
    const rigs = new Map<Prim, Rig>();
    for (const prim of prims) {
      yield;
      const object = objectIndex.objectOf(prim) ?? (prim.isA("Gprim") ? prim : undefined);
      if (!object) continue;
      if (object === prim && this.transformChainOf(object).some(isAnimated)) this.candidates.add(object);
      if (!this.shown.has(prim)) continue;
      const mayDeform = deforms(prim) || prim.relationship("skel:blendShapeTargets") !== undefined;
      if (mayDeform) this.deformingCount++;
      if (mayDeform || isAnimated(prim)) {
        this.candidates.add(object);
        if (!this.animatedInternals.get(object)?.push(prim)) this.animatedInternals.set(object, [prim]);
      }
      const skeleton = prim.isA("Gprim") ? skeletonBending(prim) : undefined;
      if (!skeleton) continue;
      const rig = rigs.get(skeleton) ?? { skeleton, gprims: [], objects: new Set<Prim>() };
      rigs.set(skeleton, rig);
      rig.gprims.push(prim);
      rig.objects.add(object);
    }
    yield* this.assignSkeletons([...rigs.values()].filter(({ skeleton }) => isPosed(skeleton)));
  }

  private *assignSkeletons(rigs: readonly Rig[]): Task {
    const figureOf = figureFinder(this.context, rigs, (prim) => this.shown.get(prim) ?? []);
    for (const rig of rigs) {
      yield;
      const [{ skeleton, objects }, figure] = [rig, figureOf(rig)];
      const [object] = figure ? [figure] : objects;
      if (!object) continue;
      if (!figure) this.standIns.set(object, skeleton);
      for (const part of objects) if (part !== object) this.figures.set(part, object);
      this.candidates.add(object);
      this.skeletons.set(object, (this.skeletons.get(object) ?? new Set()).add(skeleton));
    }
  }

  private *findChanges(prims: readonly Prim[]): Task {
    const { timeline } = this.context;
    const driven: Prim[] = [];
    let count = 0;
    for (const prim of prims) {
      yield;
      const { length } = prim.animatedAttributes.length > 0 ? driversOf(prim) : [];
      if (length > 0) driven.push(prim);
      count += length;
    }
    const maxReads = shareOf("keys", count);
    for (const prim of driven) {
      yield;
      const changes = driversOf(prim).map((driver) => this.noted(changesOf(driver, timeline, { maxReads })));
      if (changes.some(({ periods }) => periods.length > 0)) this.transformChanges.set(prim, changes);
    }
  }

  /** Notes whether motion may lie unseen where nothing seemed to change. */
  readonly noted = <T extends Changes | undefined>(changes: T): T => {
    const { start, end, timeCodesPerSecond } = this.context.timeline;
    const changing = changes?.periods.reduce((sum, period) => sum + period.end - period.start, 0) ?? 0;
    this.hasGaps ||=
      (changes?.unread ?? 0) > PAUSE_SECONDS * timeCodesPerSecond && changing < 0.9 * (end - start);
    return changes;
  };

  /** The prims whose transforms move the whole of an object, but not its parent object: itself, and its wrappers. */
  transformChainOf(object: Prim): Prim[] {
    const whole = this.context.objectIndex.wholeOf(object);
    const stop = whole && this.innermostWrapperOf(whole);
    const chain: Prim[] = [];
    for (let at = this.innermostWrapperOf(object); at.parent && at !== stop && at !== whole; at = at.parent)
      chain.push(at);
    return chain.reverse();
  }

  /** The animated prims that move only some of an object's geometry, and none of its parts. */
  partialMoversOf(object: Prim): Prim[] {
    const chain = new Set(this.transformChainOf(object));
    const isLoose = (prim: Prim) =>
      !chain.has(prim) &&
      this.transformChanges.has(prim) &&
      this.context.objectIndex.partsOf(prim).length === 0;
    return (this.animatedInternals.get(object) ?? []).filter(isLoose);
  }

  private innermostWrapperOf(object: Prim): Prim {
    for (let core = object; ; ) {
      const [only, other] = this.shown.get(core) ?? [];
      if (
        !only ||
        other ||
        core.isA("Gprim") ||
        this.context.objectIndex.objectOf(only) !== object ||
        this.context.objectIndex.partsOf(core).length > 0
      )
        return core;
      core = only;
    }
  }
}
