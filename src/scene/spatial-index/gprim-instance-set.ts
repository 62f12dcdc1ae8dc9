import type { Prim, TimeCode } from "../../usd/index.ts";
import { intrinsicExtent } from "../bounds/extents.ts";
import { readGprim } from "../geometry/gprim.ts";
import { skinOf } from "../skeleton/index.ts";
import { type Box, boxAround, emptyBox, enclose, include, isEmpty } from "../space/box.ts";
import { type Occurrence, ownerOf } from "../space/occurrences.ts";
import { placementsAt } from "../space/placement.ts";
import { identity } from "../space/xform-ops.ts";
import { dataKey, remembered } from "../traversal/inherited.ts";
import type { Task } from "../traversal/task.ts";
import { Bvh, type Ray } from "./bvh.ts";
import { GprimInstance } from "./gprim-instance.ts";
import { TriangleMesh } from "./triangle-mesh.ts";

/** The most instances that are indexed for each prototype of a point instancer. More are represented by a sample. */
const MAX_SAMPLED_COPIES = 400;
/** Once the set has this many instances, each further prototype gets a smaller sample. */
const MANY_INSTANCES = 100_000;
const FEW_COPIES = 4;
const MAX_TRIED = 200;

export interface Hit {
  readonly instance: GprimInstance;
  readonly distance: number;
}

/** The range of the list that holds the instances of a prim and its descendants. */
interface Run {
  from: number;
  to: number;
  box: Box;
}

/** Gprim instances at one time, with a bounding volume hierarchy for ray and box queries. */
export class GprimInstanceSet {
  /** The point instancers that have only a sample of their copies here. */
  readonly sampled = new Set<Prim>();
  private readonly all: GprimInstance[] = [];
  private readonly runs = new Map<Prim, Run>();
  private tree: Bvh | undefined;

  /** `staticMeshes` keeps the triangles that are the same at every time. */
  private constructor(
    private readonly time: TimeCode,
    private readonly staticMeshes: Map<string, TriangleMesh>,
  ) {}

  /** `found` is depth first, with a gap wherever looking for the next has taken a step. */
  static *of(
    found: Iterable<Occurrence | undefined>,
    time: TimeCode,
    staticMeshes: Map<string, TriangleMesh>,
  ): Task<GprimInstanceSet> {
    const instances = new GprimInstanceSet(time, staticMeshes);
    yield* instances.collect(found);
    yield* instances.gatherRuns();
    return instances;
  }

  private *collect(found: Iterable<Occurrence | undefined>): Task {
    const { time, meshOf } = this;
    const place = placementsAt(time, MAX_SAMPLED_COPIES);
    const placeFew = placementsAt(time, FEW_COPIES);
    const extents = new Map<string, Box>();
    for (const occurrence of found) {
      yield;
      if (!occurrence) continue;
      const { prim, via } = occurrence;
      const skin = skinOf(prim);
      const matrices = (via && this.all.length > MANY_INSTANCES ? placeFew : place)(occurrence);
      if (matrices.length === 0) continue;
      const key = skin ? prim.path : dataKey(prim);
      const extent =
        extents.get(key) ?? (skin ? boxAround(meshOf(prim).triangles.points) : intrinsicExtent(prim, time));
      if (via || prim.isInstanceProxy) extents.set(key, extent);
      if (isEmpty(extent)) continue;
      const owner = ownerOf(occurrence);
      if (via && via.count > matrices.length / 16) this.sampled.add(owner);
      for (let at = 0; at < matrices.length; at += 16) {
        const matrix = identity();
        for (let i = 0; i < 16; i++) matrix[i] = matrices[at + i] ?? 0;
        const box = enclose(emptyBox(), extent, matrix);
        if (!isEmpty(box))
          this.add(new GprimInstance(owner, via && `${via.index} ${at}`, box, matrix, prim, meshOf));
      }
    }
  }

  /** Undefined where neither the prim nor a descendant is drawn. */
  boxOf(prim: Prim): Box | undefined {
    return this.runs.get(prim)?.box;
  }

  of(prim: Prim): GprimInstance[] {
    const run = this.runs.get(prim);
    return run ? this.all.slice(run.from, run.to) : [];
  }

  /** Whether all the instances of `part` belong to `whole` too. Undefined where it has none. */
  holds(whole: Prim, part: Prim): boolean | undefined {
    const [outer, inner] = [this.runs.get(whole), this.runs.get(part)];
    return inner && !!outer && outer.from <= inner.from && inner.to <= outer.to;
  }

  /** Up to `max` instances whose boxes overlap this one. */
  around(box: Box, max: number): GprimInstance[] {
    return this.index.around(box, max).map((member) => this.all[member] as GprimInstance);
  }

  cast(ray: Ray, reach: number, counts: (instance: GprimInstance) => boolean): Hit | undefined {
    const hit = this.index.first(ray, reach, MAX_TRIED, (member, limit) => {
      const instance = this.all[member];
      return instance && counts(instance) ? instance.distanceAlong(ray, limit) : undefined;
    });
    const instance = hit && this.all[hit.member];
    return instance && { instance, distance: hit.distance };
  }

  private get index(): Bvh {
    if (!this.tree) {
      const boxes = new Float64Array(this.all.length * 6);
      for (const [i, { box }] of this.all.entries()) boxes.set(box, i * 6);
      this.tree = new Bvh(boxes);
    }
    return this.tree;
  }

  private readonly meshOf = remembered((prim): TriangleMesh => {
    const gprim = readGprim(prim, this.time);
    const key = skinOf(prim) || gprim?.mightVary ? undefined : gprim?.key;
    const mesh = (key && this.staticMeshes.get(key)) || new TriangleMesh(prim, this.time);
    if (key) this.staticMeshes.set(key, mesh);
    return mesh;
  });

  private add(instance: GprimInstance): void {
    this.extend(instance.prim, { from: this.all.length, to: this.all.push(instance), box: instance.box });
  }

  private extend(prim: Prim, { from, to, box }: Run): void {
    const run = this.runs.get(prim);
    if (!run) return void this.runs.set(prim, { from, to, box });
    run.from = Math.min(run.from, from);
    run.to = Math.max(run.to, to);
    // The box is copied, because a prim starts out sharing that of its first instance.
    run.box = include([...run.box], box);
  }

  private *gatherRuns(): Task {
    // Each prim comes after its parent, so the reverse order finishes a run before it is passed up.
    const holders = new Set<Prim>();
    for (const prim of this.runs.keys()) {
      const unseen: Prim[] = [];
      for (let at: Prim | undefined = prim; at && !holders.has(at); at = at.parent) unseen.push(at);
      for (const holder of unseen.reverse()) holders.add(holder);
      yield;
    }
    for (const prim of [...holders].reverse()) {
      const run = this.runs.get(prim);
      if (run && prim.parent) this.extend(prim.parent, run);
      yield;
    }
  }
}
