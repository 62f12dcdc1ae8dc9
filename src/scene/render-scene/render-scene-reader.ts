import { type Diagnostic, overLimit, type Report, type Stage, type TimeCode } from "../../usd/index.ts";
import type { Surface } from "../shading/inputs/types.ts";
import type { ReadSurface } from "../shading/surface-reader.ts";
import { instancersOf, type Occurrence, occurrences, ownerOf } from "../space/occurrences.ts";
import { placementMightVary } from "../space/placement.ts";
import { unsupportedContentProblem } from "../unsupported/unsupported-content.ts";
import { BoundMaterials } from "./bound-materials.ts";
import { GprimReader, type PartReaders } from "./gprim-reader.ts";
import { packedPlacementsAt } from "./packed-placements.ts";
import { Registry } from "./registry.ts";
import type { Batch, Geometry, Item, Pose, Purposes, Tint } from "./types.ts";

/** One pass over a stage, which can stop after any prim and go on later. */
export class RenderSceneReader {
  private readonly diagnostics = new Registry<Diagnostic>();
  private readonly faults = new Set<string>();
  private readonly moving = new Map<number, Occurrence>();
  private readonly changing = new Map<number, { geometry: number; surface: number; readers: PartReaders }>();
  private readonly gprims: GprimReader;
  private readonly remaining: Iterator<Occurrence, void>;
  private readonly place: ReturnType<typeof packedPlacementsAt>;
  private itemCount = 0;
  private copyCount = 0;

  private readonly report: Report = (diagnostic) => {
    this.faults.add(`${diagnostic.code} ${diagnostic.path}`);
    this.diagnostics.numberOf(diagnostic.message, () => diagnostic);
  };

  /** A prim that is bad in many frames may be so in other words each time, but is reported once. */
  private readonly reportOnce: Report = (diagnostic) => {
    if (!this.faults.has(`${diagnostic.code} ${diagnostic.path}`)) this.report(diagnostic);
  };

  constructor(
    stage: Stage,
    time: TimeCode,
    private readonly readSurface: ReadSurface,
    purposes?: Purposes,
  ) {
    this.gprims = new GprimReader(
      new BoundMaterials(time, this.report, readSurface),
      purposes?.materialBinding,
    );
    this.remaining = occurrences(stage, time, this.report, purposes?.included);
    this.place = packedPlacementsAt(time);
  }

  readBatch(isTimeUp: () => boolean): Batch {
    const items: Item[] = [];
    const placed = new Map<number, Occurrence>();
    let next: IteratorResult<Occurrence, void>;
    do {
      next = this.remaining.next();
      const problem = !next.done && unsupportedContentProblem(next.value.prim);
      if (problem) this.report(problem);
      if (next.done || !next.value.prim.isA("Gprim") || !this.hasRoomFor(next.value)) continue;
      for (const [number, item] of this.itemsOf(next.value)) {
        placed.set(number, next.value);
        items.push(item);
      }
    } while (!next.done && !isTimeUp());
    return {
      geometries: this.gprims.geometries.takeNew(),
      surfaces: this.gprims.surfaces.takeNew(),
      items,
      pose: this.place(placed),
      diagnostics: this.diagnostics.takeNew(),
      isLast: next.done === true,
    };
  }

  poseAt(time: TimeCode): Pose {
    const places = packedPlacementsAt(time)(this.moving);
    const hidden = new Set(places.items.filter((_, i) => places.counts[i] === 0));
    const then = new BoundMaterials(time, this.reportOnce, this.readSurface);
    const geometries = new Map<number, Geometry>();
    const surfaces = new Map<number, Surface>();
    const tints = new Map<number, Tint | undefined>();
    for (const [item, { geometry, surface, readers }] of this.changing) {
      if (hidden.has(item)) continue;
      if (readers.geometry && !geometries.has(geometry)) geometries.set(geometry, readers.geometry(then));
      if (readers.surface && !surfaces.has(surface)) surfaces.set(surface, readers.surface(then));
      if (readers.tint) tints.set(item, readers.tint(then));
    }
    return { ...places, geometries, surfaces, tints, diagnostics: this.diagnostics.takeNew() };
  }

  /** Each gprim of a prototype needs a matrix for every instance, so here it is those that the limit counts. */
  private hasRoomFor({ prim: { stage }, via }: Occurrence): boolean {
    if (!via) return true;
    if (this.copyCount + via.count <= stage.limits.instances) {
      this.copyCount += via.count;
      return true;
    }
    const { path } = via.instancer;
    const { diagnostic } = overLimit("instances", stage.limits, stage.identifier);
    const message = `The point instancer ${path} is not drawn in full. Counting each part of a prototype, ${diagnostic.message}`;
    this.report({ ...diagnostic, code: "instancer-invalid", severity: "warning", message, path });
    return false;
  }

  /** Numbers the items, and notes those that poses must follow. */
  private itemsOf(occurrence: Occurrence): [number, Item][] {
    const { prim, via } = occurrence;
    const instancers = instancersOf(via);
    const { path } = ownerOf(occurrence);
    const owners = [prim, ...instancers].map((owner) => owner.path);
    const moves = placementMightVary(occurrence);
    return this.gprims.read(prim, instancers.at(-1)).map(({ readers, ...part }) => {
      const number = this.itemCount++;
      if (moves) this.moving.set(number, occurrence);
      if (readers) this.changing.set(number, { geometry: part.geometry, surface: part.surface, readers });
      return [number, Object.assign(part, { path, owners, isAnimated: moves || readers !== undefined })];
    });
  }
}
