import { driversOf, occurrences, skeletonBending, type Task } from "../../../../scene/index.ts";
import type { Prim } from "../../../../usd/index.ts";
import type { Context } from "../context.ts";

/** Which prims' animation belongs to which thing. */
export class Cast {
  /** The things that may have motion of their own, in tree order. */
  readonly candidates = new Set<Prim>();
  /** For each thing, the skeletons that bend it. */
  readonly skeletons = new Map<Prim, Set<Prim>>();
  /** For each thing, the animated prims in it that are no thing's own. */
  readonly innards = new Map<Prim, Prim[]>();
  /** For each prim that shows something, the children that do. */
  private readonly shown = new Map<Prim, Prim[]>();

  private constructor(private readonly context: Context) {}

  static *of(context: Context): Task<Cast> {
    const cast = new Cast(context);
    yield* cast.gather();
    return cast;
  }

  private *gather(): Task {
    const { stage, objectIndex, timeline } = this.context;
    const prims: Prim[] = [];
    let hasMotion = false;
    for (const { prim, via } of occurrences(stage, timeline.start, () => {})) {
      yield;
      if (via) continue;
      prims.push(prim);
      // Captions move nothing.
      hasMotion ||= prim.animatedAttributes.some(({ typeName }) => typeName !== "string");
    }
    if (!hasMotion) return;
    const isAnimated = (prim: Prim) => prim.animatedAttributes.length > 0;
    for (const prim of prims.toReversed()) {
      yield;
      const isLeaf = prim.isA("Gprim") || prim.isA("PointInstancer");
      if (isLeaf && !this.shown.has(prim)) this.shown.set(prim, []);
      if (this.shown.has(prim) && prim.parent && !this.shown.get(prim.parent)?.push(prim))
        this.shown.set(prim.parent, [prim]);
    }
    const rigs = new Map<Prim, Prim>();
    for (const prim of prims) {
      yield;
      const thing = objectIndex.objectOf(prim);
      if (!thing) continue;
      if (thing === prim && this.lineOf(thing).some(isAnimated)) this.candidates.add(thing);
      if (!this.shown.has(prim)) continue;
      if (isAnimated(prim) || prim.relationship("skel:blendShapeTargets")) {
        this.candidates.add(thing);
        if (!this.innards.get(thing)?.push(prim)) this.innards.set(thing, [prim]);
      }
      const skeleton = prim.isA("Gprim") ? skeletonBending(prim) : undefined;
      const wearer = skeleton && this.commonWhole(rigs.get(skeleton) ?? thing, thing);
      if (skeleton && wearer) rigs.set(skeleton, wearer);
    }
    for (const [skeleton, thing] of rigs) {
      this.candidates.add(thing);
      this.skeletons.set(thing, (this.skeletons.get(thing) ?? new Set()).add(skeleton));
    }
  }

  /** The prims that carry all of a thing and not all of its whole: it, and its wrappers above and below. */
  lineOf(thing: Prim): Prim[] {
    const whole = this.context.objectIndex.wholeOf(thing);
    const stop = whole && this.coreOf(whole);
    const line: Prim[] = [];
    for (let at = this.coreOf(thing); at.parent && at !== stop && at !== whole; at = at.parent) line.push(at);
    return line.reverse();
  }

  /** The animated prims that move only some of a thing's geometry, and none of its parts. */
  loosePrims(thing: Prim): Prim[] {
    const line = new Set(this.lineOf(thing));
    const isLoose = (prim: Prim) =>
      !line.has(prim) && driversOf(prim).length > 0 && this.context.objectIndex.partsOf(prim).length === 0;
    return (this.innards.get(thing) ?? []).filter(isLoose);
  }

  private coreOf(thing: Prim): Prim {
    for (let core = thing; ; ) {
      const [only, other] = this.shown.get(core) ?? [];
      if (
        !only ||
        other ||
        core.isA("Gprim") ||
        this.context.objectIndex.objectOf(only) !== thing ||
        this.context.objectIndex.partsOf(core).length > 0
      )
        return core;
      core = only;
    }
  }

  /** A skeleton that bends a body and its clothes belongs to the figure. */
  private commonWhole(a: Prim, b: Prim): Prim | undefined {
    for (let at: Prim | undefined = a; at; at = this.context.objectIndex.wholeOf(at)) {
      if (b === at || b.path.startsWith(`${at.path}/`)) return at;
    }
    return undefined;
  }
}
