import {
  type Box,
  diagonalOf,
  type GprimInstance,
  overlaps,
  padded,
  type SpatialIndex,
  sidesOf,
  type Vector3,
} from "../../../../scene/index.ts";
import type { Prim, Stage } from "../../../../usd/index.ts";
import type { ObjectIndex } from "../../objects/types.ts";
import type { Context } from "../context.ts";

/** The stage's up axis, then the two level ones. */
export function axesOf(stage: Stage): readonly [1 | 2, 0, 1 | 2] {
  return stage.metadata("upAxis") === "Z" ? [2, 0, 1] : [1, 0, 2];
}

const GROUP_KINDS: readonly unknown[] = ["group", "assembly"];
/** A thing with more parts than this is taken as a collection. */
const MAX_PARTS = 64;

function areJoined(boxes: readonly Box[], gap: number): boolean {
  const joined = new Set(boxes.slice(0, 1));
  for (const box of joined) {
    const reach = padded(box, gap);
    for (const other of boxes) if (overlaps(reach, other)) joined.add(other);
  }
  return joined.size === boxes.length;
}

/** The things that are drawn at one time, sorted into objects, their parts, and collections of objects. */
export class Layout {
  readonly objectIndex: ObjectIndex;
  readonly up: 1 | 2;
  readonly level: readonly [0, 1 | 2];
  /** Around all that is drawn. */
  readonly box: Box | undefined;
  private readonly ones = new Map<Prim, boolean>();
  private readonly joins = new Map<Prim, boolean>();
  private knownFreestanding: Prim[] | undefined;

  constructor(
    { stage, objectIndex }: Context,
    readonly solids: SpatialIndex,
  ) {
    const [up, ...level] = axesOf(stage);
    [this.objectIndex, this.up, this.level] = [objectIndex, up, level];
    this.box = solids.boxOf(stage.pseudoRoot);
  }

  /** What a person would point at: the largest things that are each in one piece. */
  get freestanding(): readonly Prim[] {
    if (this.knownFreestanding) return this.knownFreestanding;
    const things = this.drawn(this.objectIndex.roots);
    for (const thing of things)
      if (!this.isOne(thing)) for (const part of this.partsOf(thing)) things.push(part);
    this.knownFreestanding = things.filter((thing) => this.isOne(thing));
    return this.knownFreestanding;
  }

  /** The drawn parts of a thing, or the drawn roots. */
  partsOf(thing: Prim | undefined): Prim[] {
    return this.drawn(thing ? this.objectIndex.partsOf(thing) : this.objectIndex.roots);
  }

  /** The object that a thing is, or is part of. Undefined for a collection. */
  freestandingOf(thing: Prim): Prim | undefined {
    return this.wholesOf(thing).findLast((whole) => this.isOne(whole));
  }

  /** The thing that a prim belongs to, then each whole above that. */
  wholesOf(prim: Prim): Prim[] {
    const wholes: Prim[] = [];
    for (let at = this.objectIndex.objectOf(prim); at; at = this.objectIndex.wholeOf(at)) wholes.push(at);
    return wholes;
  }

  /** The things that a solid belongs to and `subject` doesn't, smallest first. */
  strangersOf(solid: GprimInstance, subject: Prim): Prim[] {
    return this.wholesOf(solid.prim).filter((whole) => !this.areKin(whole, subject));
  }

  areKin(a: Prim, b: Prim): boolean {
    return this.solids.holds(a, b) || this.solids.holds(b, a);
  }

  /** Whether a thing is in one piece, as a chair is, and not a collection, as a room or a set of chairs is. */
  isOne(thing: Prim): boolean {
    if (thing.children.length === 0) return true;
    const isOne = this.ones.get(thing) ?? this.judge(thing);
    this.ones.set(thing, isOne);
    return isOne;
  }

  /** Whether a thing's parts all touch, as a room's do too. */
  isJoined(thing: Prim): boolean {
    const known = this.joins.get(thing);
    if (known !== undefined) return known;
    const [box, boxes] = [this.solids.boxOf(thing), this.boxesOf(this.firstPartsOf(thing))];
    const isJoined = !!box && boxes.length <= MAX_PARTS && areJoined(boxes, diagonalOf(box) / 100);
    this.joins.set(thing, isJoined);
    return isJoined;
  }

  bottomOf = (box: Box): number => box[this.up];
  topOf = (box: Box): number => box[this.up + 3] ?? 0;
  heightOf = (box: Box): number => this.topOf(box) - this.bottomOf(box);
  widthsOf = (box: Box): number[] => this.level.map((axis) => sidesOf(box)[axis]);
  footprintOf = (box: Box): number => this.widthsOf(box).reduce((a, b) => a * b);

  /** The point at another height. */
  raised(point: Vector3, height: number): Vector3 {
    return this.up === 1 ? [point[0], height, point[2]] : [point[0], point[1], height];
  }

  /** Enough of its drawn parts to tell that a thing has too many. */
  private firstPartsOf(thing: Prim): Prim[] {
    const parts: Prim[] = [];
    for (const part of this.objectIndex.partsOf(thing)) {
      if (this.solids.boxOf(part) && parts.push(part) > MAX_PARTS) break;
    }
    return parts;
  }

  private drawn(things: readonly Prim[]): Prim[] {
    return things.filter((thing) => this.solids.boxOf(thing));
  }

  private boxesOf(things: readonly Prim[]): Box[] {
    return things.map((thing) => this.solids.boxOf(thing)).filter((box) => box !== undefined);
  }

  private judge(thing: Prim): boolean {
    const [box, parts, kind] = [this.solids.boxOf(thing), this.firstPartsOf(thing), thing.metadata("kind")];
    // A gprim's parts alone would leave out its own geometry.
    if (!box || parts.length === 0 || ["Gprim", "PointInstancer", "SkelRoot"].some((type) => thing.isA(type)))
      return true;
    if (GROUP_KINDS.includes(kind)) return false;
    // Converters call a whole file a component, whatever is in it.
    const isWholeScene = !this.objectIndex.wholeOf(thing) && this.solids.holds(thing, thing.stage.pseudoRoot);
    if (kind === "component" || kind === "subcomponent") return !isWholeScene || this.isJoined(thing);
    if (isWholeScene || parts.some((part) => [...GROUP_KINDS, "component"].includes(part.metadata("kind"))))
      return false;
    return this.isJoined(thing) && !this.hasFloor(box, this.boxesOf(parts));
  }

  /** A floor joins all that stands about on it, without making one object of that. A crate has only walls. */
  private hasFloor(whole: Box, parts: readonly Box[]): boolean {
    const [height, width] = [this.heightOf(whole), Math.max(...this.widthsOf(whole))];
    const isFloor = (part: Box) =>
      this.topOf(part) - this.bottomOf(whole) < height / 5 &&
      this.footprintOf(part) > 0.8 * this.footprintOf(whole);
    const inner = padded(whole, -width / 50);
    const standsFree = (part: Box) =>
      this.level.every((axis) => inner[axis] < part[axis] && (part[axis + 3] ?? 0) < (inner[axis + 3] ?? 0));
    return height < width && parts.some(isFloor) && parts.some((part) => !isFloor(part) && standsFree(part));
  }
}
