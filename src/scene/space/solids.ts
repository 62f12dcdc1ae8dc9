import type { Prim, Stage, TimeCode } from "../../usd/index.ts";
import { readGprim } from "../geometry/gprim.ts";
import { dataKey } from "../inherited.ts";
import { skinOf } from "../skeleton/index.ts";
import { type Box, boxAround, emptyBox, enclose, include, isEmpty } from "./box.ts";
import { BoxTree, type Ray } from "./box-tree.ts";
import { intrinsicExtent } from "./extents.ts";
import { instancersOf, occurrences } from "./occurrences.ts";
import { placementMightVary, placementsAt } from "./placement.ts";
import { Shell } from "./shell.ts";
import { Solid } from "./solid.ts";

/** Of each prototype of a point instancer. More are represented by a sample. */
const MOST_COPIES = 400;
/** Where there are thousands of prototypes or parts, each gets a smaller sample once there are this many solids. */
const MANY_SOLIDS = 100_000;
const FEW_COPIES = 4;
const MOST_TRIED = 200;

export interface Hit {
  readonly solid: Solid;
  readonly distance: number;
}

/** The solids of a prim and its descendants, which are neighbours in the list of all. */
interface Run {
  from: number;
  to: number;
  readonly box: Box;
}

/** What is drawn at one time, indexed for questions about space. */
export class Solids {
  /** The point instancers that have only a sample of their copies here. */
  readonly sampled = new Set<Prim>();
  private readonly all: Solid[] = [];
  private readonly runs = new Map<Prim, Run>();
  private tree: BoxTree | undefined;
  private readonly animatable: (() => boolean)[] = [];
  private varies: boolean | undefined;

  /** `stillShells` keeps the triangles that are the same at every time. */
  constructor(
    stage: Stage,
    readonly time: TimeCode,
    private readonly stillShells: Map<string, Shell>,
  ) {
    const place = placementsAt(time, MOST_COPIES);
    const placeFew = placementsAt(time, FEW_COPIES);
    const extents = new Map<string, Box>();
    for (const occurrence of occurrences(stage, time, () => {})) {
      const { prim, via } = occurrence;
      if (!prim.isA("Gprim")) continue;
      const skin = skinOf(prim);
      this.animatable.push(
        () => !!skin?.mightVary || prim.animatedAttributes.length > 0 || placementMightVary(occurrence),
      );
      const matrices = (via && this.all.length > MANY_SOLIDS ? placeFew : place)(occurrence);
      if (matrices.length === 0) continue;
      const shell = this.shellOf(prim, skin !== undefined);
      const key = skin ? prim.path : dataKey(prim);
      const extent =
        extents.get(key) ?? (skin ? boxAround(shell().triangles.points) : intrinsicExtent(prim, time));
      extents.set(key, extent);
      if (isEmpty(extent)) continue;
      const owner = instancersOf(via).at(-1) ?? prim;
      if (via && via.count > matrices.length / 16) this.sampled.add(owner);
      for (let at = 0; at < matrices.length; at += 16) {
        const matrix: number[] = [];
        for (let i = 0; i < 16; i++) matrix.push(matrices[at + i] ?? 0);
        const box = enclose(emptyBox(), extent, matrix);
        if (!isEmpty(box)) this.add(new Solid(owner, via && `${via.index} ${at}`, box, matrix, shell));
      }
    }
    this.gatherRuns(stage);
  }

  /** False only if these are the solids at every time. */
  get mightVary(): boolean {
    this.varies ??= this.animatable.some((mightVary) => mightVary());
    return this.varies;
  }

  /** Undefined where neither the prim nor a descendant is drawn. */
  boxOf(prim: Prim): Box | undefined {
    return this.runs.get(prim)?.box;
  }

  of(prim: Prim): Solid[] {
    const run = this.runs.get(prim);
    return run ? this.all.slice(run.from, run.to) : [];
  }

  /** Whether `part` is `whole` or one of its drawn descendants. */
  holds(whole: Prim, part: Prim): boolean {
    const [outer, inner] = [this.runs.get(whole), this.runs.get(part)];
    return !!outer && !!inner && outer.from <= inner.from && inner.to <= outer.to;
  }

  /** Up to `most` solids whose boxes overlap this one. */
  around(box: Box, most: number): Solid[] {
    return this.index.around(box, most).flatMap((member) => this.all[member] ?? []);
  }

  cast(ray: Ray, reach: number, counts: (solid: Solid) => boolean = () => true): Hit | undefined {
    const hit = this.index.first(ray, reach, MOST_TRIED, (member, limit) => {
      const solid = this.all[member];
      return solid && counts(solid) ? solid.distanceAlong(ray, limit) : undefined;
    });
    const solid = hit && this.all[hit.member];
    return solid && { solid, distance: hit.distance };
  }

  private get index(): BoxTree {
    if (!this.tree) {
      const boxes = new Float64Array(this.all.length * 6);
      for (const [i, { box }] of this.all.entries()) boxes.set(box, i * 6);
      this.tree = new BoxTree(boxes);
    }
    return this.tree;
  }

  private shellOf(prim: Prim, isSkinned: boolean): () => Shell {
    let shell: Shell | undefined;
    return () => {
      if (shell) return shell;
      const gprim = readGprim(prim, this.time);
      const key = isSkinned || gprim?.mightVary ? undefined : gprim?.key;
      shell = (key && this.stillShells.get(key)) || new Shell(prim, this.time);
      if (key) this.stillShells.set(key, shell);
      return shell;
    };
  }

  private add(solid: Solid): void {
    this.extend(solid.prim, { from: this.all.length, to: this.all.push(solid), box: solid.box });
  }

  private extend(prim: Prim, { from, to, box }: Run): void {
    const run = this.runs.get(prim) ?? { from, to, box: emptyBox() };
    run.from = Math.min(run.from, from);
    run.to = Math.max(run.to, to);
    include(run.box, box);
    this.runs.set(prim, run);
  }

  private gatherRuns(stage: Stage): void {
    for (const prim of [...stage.traverse()].reverse()) {
      const run = this.runs.get(prim);
      if (run && prim.parent) this.extend(prim.parent, run);
    }
  }
}

/** The solids at any time. Those of the latest time are kept. */
export function solidsOf(stage: Stage): (time: TimeCode) => Solids {
  const stillShells = new Map<string, Shell>();
  let latest: Solids | undefined;
  return (time) => {
    if (!latest || (latest.time !== time && latest.mightVary)) latest = new Solids(stage, time, stillShells);
    return latest;
  };
}
