import type { Prim, Stage, TimeCode } from "../../usd/index.ts";
import { readGprim } from "../geometry/gprim.ts";
import { skinOf } from "../skeleton/index.ts";
import { type Box, include } from "../space/box.ts";
import { type Occurrence, occurrences, occurrencesUnder, ownerOf } from "../space/occurrences.ts";
import { placementMightVary } from "../space/placement.ts";
import { runToEnd, type Task } from "../traversal/task.ts";
import type { Ray } from "./bvh.ts";
import type { GprimInstance } from "./gprim-instance.ts";
import { GprimInstanceSet, type Hit } from "./gprim-instance-set.ts";
import type { TriangleMesh } from "./triangle-mesh.ts";

/**
 * Answers ray and box queries about what is drawn at one time. Static instances are a separate set, so that another
 * time rebuilds only the animated ones.
 */
export class SpatialIndex {
  /** The point instancers that have only a sample of their copies here. */
  readonly sampled: ReadonlySet<Prim>;

  constructor(
    private readonly still: GprimInstanceSet,
    private readonly moving: GprimInstanceSet,
  ) {
    this.sampled = new Set([...still.sampled, ...moving.sampled]);
  }

  /** Undefined where neither the prim nor a descendant is drawn. */
  boxOf(prim: Prim): Box | undefined {
    const [still, moving] = [this.still.boxOf(prim), this.moving.boxOf(prim)];
    return still && moving ? include([...still], moving) : (still ?? moving);
  }

  of(prim: Prim): GprimInstance[] {
    return this.still.of(prim).concat(this.moving.of(prim));
  }

  /** The instances of a prim whose place or form might vary with time. */
  animatedOf(prim: Prim): GprimInstance[] {
    return this.moving.of(prim);
  }

  /** Whether `part` is drawn, and all that is drawn of it belongs to `whole`. */
  holds(whole: Prim, part: Prim): boolean {
    const [still, moving] = [this.still.holds(whole, part), this.moving.holds(whole, part)];
    return still === undefined ? moving === true : still && moving !== false;
  }

  /** Instances whose boxes overlap this one: up to `max` static ones, and as many animated ones. */
  around(box: Box, max: number): GprimInstance[] {
    return this.still.around(box, max).concat(this.moving.around(box, max));
  }

  cast(ray: Ray, reach: number, counts: (instance: GprimInstance) => boolean = () => true): Hit | undefined {
    const hit = this.still.cast(ray, reach, counts);
    return this.moving.cast(ray, hit?.distance ?? reach, counts) ?? hit;
  }
}

function mightVary(occurrence: Occurrence, time: TimeCode): boolean {
  const { prim } = occurrence;
  if (prim.animatedAttributes.length > 0 || skinOf(prim)?.mightVary || placementMightVary(occurrence))
    return true;
  // These may inherit animated widths.
  return (prim.isA("Points") || prim.isA("Curves")) && readGprim(prim, time)?.mightVary === true;
}

const unreported = () => {};

/** Builds the spatial index for any time, as a task. The latest one is cached. */
export function spatialIndexTaskOf(stage: Stage): (time: TimeCode) => Task<SpatialIndex> {
  const staticMeshes = new Map<string, TriangleMesh>();
  /** The gprims and point instancers whose instances might vary. */
  const varying = new Set<Prim>();
  let still: GprimInstanceSet | undefined;
  let latest: { time: TimeCode; spatialIndex: SpatialIndex } | undefined;
  /** The build in progress. A second caller advances it too, so that two callers never undo each other's work. */
  let pending: Task | undefined;

  function* stillOnes(time: TimeCode) {
    for (const found of occurrences(stage, time, unreported)) {
      const isGprim = found.prim.isA("Gprim");
      const moves = isGprim && mightVary(found, time);
      if (moves) varying.add(ownerOf(found));
      yield isGprim && !moves ? found : undefined;
    }
  }

  function* movingOnes(time: TimeCode) {
    for (const mover of varying) {
      if (mover.isA("Gprim")) yield { prim: mover, via: undefined };
      // How many copies an instancer makes depends on the time.
      else
        for (const found of occurrencesUnder([mover], time, unreported))
          yield found.prim.isA("Gprim") && mightVary(found, time) ? found : undefined;
    }
  }

  function* advance(time: TimeCode): Task {
    still ??= yield* GprimInstanceSet.of(stillOnes(time), time, staticMeshes);
    latest = {
      time,
      spatialIndex: new SpatialIndex(still, yield* GprimInstanceSet.of(movingOnes(time), time, staticMeshes)),
    };
  }

  return function* (time) {
    while (!latest || (!Object.is(latest.time, time) && varying.size > 0)) {
      const task = pending ?? advance(time);
      // Cleared first, so that a build that throws is not resumed by the next caller.
      pending = undefined;
      if (task.next().done) continue;
      pending = task;
      yield;
    }
    return latest.spatialIndex;
  };
}

export function spatialIndexOf(stage: Stage): (time: TimeCode) => SpatialIndex {
  const taskAt = spatialIndexTaskOf(stage);
  return (time) => runToEnd(taskAt(time));
}
