import type { Diagnostic, Report, Stage, TimeCode } from "../usd/index.ts";
import { Catalogue } from "./catalogue.ts";
import { GprimReader } from "./gprim-reader.ts";
import { instancersOf, type Occurrence, occurrences } from "./space/occurrences.ts";
import { placementMightVary, placementsAt } from "./space/placement.ts";
import type { Batch, Item, Pose } from "./types.ts";

type Place = ReturnType<typeof placementsAt>;

function poseOf(placed: ReadonlyMap<number, Occurrence>, place: Place): Pose {
  const each = Array.from(placed.values(), place);
  const matrices = new Float64Array(each.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const own of each) {
    matrices.set(own, at);
    at += own.length;
  }
  return {
    items: Uint32Array.from(placed.keys()),
    counts: Uint32Array.from(each, ({ length }) => length / 16),
    matrices,
  };
}

/** One pass over a stage, which can stop after any prim and go on later. */
export class PictureReader {
  private readonly diagnostics = new Catalogue<Diagnostic>();
  private readonly animated = new Map<number, Occurrence>();
  private readonly gprims: GprimReader;
  private readonly remaining: Iterator<Occurrence, void>;
  private readonly place: Place;
  private itemCount = 0;

  constructor(stage: Stage, time: TimeCode) {
    const report: Report = (diagnostic) => this.diagnostics.numberOf(diagnostic.message, () => diagnostic);
    this.gprims = new GprimReader(time, report);
    this.remaining = occurrences(stage, time, report);
    this.place = placementsAt(time);
  }

  readBatch(isTimeUp: () => boolean): Batch {
    const items: Item[] = [];
    const placed = new Map<number, Occurrence>();
    let next: IteratorResult<Occurrence, void>;
    do {
      next = this.remaining.next();
      if (next.done || !next.value.prim.isA("Gprim")) continue;
      for (const item of this.itemsOf(next.value)) {
        if (item.isAnimated) this.animated.set(this.itemCount, next.value);
        placed.set(this.itemCount++, next.value);
        items.push(item);
      }
    } while (!next.done && !isTimeUp());
    return {
      geometries: this.gprims.geometries.takeNew(),
      surfaces: this.gprims.surfaces.takeNew(),
      items,
      pose: poseOf(placed, this.place),
      diagnostics: this.diagnostics.takeNew(),
      isLast: next.done === true,
    };
  }

  poseAt(time: TimeCode): Pose {
    return poseOf(this.animated, placementsAt(time));
  }

  private itemsOf(occurrence: Occurrence): Item[] {
    const { prim, via } = occurrence;
    const prims = [prim, ...instancersOf(via)];
    // A prototype under an `over` or a `class` is not in the tree, so its instancer answers for it.
    const { path } = prims.find(({ isDefined, isAbstract }) => isDefined && !isAbstract) ?? prim;
    const owners = prims.map((owner) => owner.path);
    const isAnimated = placementMightVary(occurrence);
    return this.gprims.read(prim).map((part) => Object.assign(part, { path, owners, isAnimated }));
  }
}
