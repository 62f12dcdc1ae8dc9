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
import { PRIORITY_WEIGHTS } from "../../objects/object-index.ts";
import type { Context } from "../context.ts";

/** The stage's up axis, then the two level ones. */
function axesOf(stage: Stage): readonly [1 | 2, 0, 1 | 2] {
  return stage.metadata("upAxis") === "Z" ? [2, 0, 1] : [1, 0, 2];
}

const GROUP_KINDS: readonly unknown[] = ["group", "assembly"];
/** An object with more parts than this is taken as a collection. */
const MAX_PARTS = 64;

function areJoined(boxes: readonly Box[], gap: number): boolean {
  const joined = new Set(boxes.slice(0, 1));
  for (const box of joined) {
    const reach = padded(box, gap);
    for (const other of boxes) if (overlaps(reach, other)) joined.add(other);
  }
  return joined.size === boxes.length;
}

/** Sorts the objects that are drawn at one time into freestanding ones, their parts, and collections of them. */
export class SpatialLayout {
  readonly stage: Stage;
  readonly objectIndex: Context["objectIndex"];
  readonly up: 1 | 2;
  readonly level: readonly [0, 1 | 2];
  /** Around all that is drawn. */
  readonly box: Box | undefined;
  private readonly knownOnePiece = new Map<Prim, boolean>();
  private readonly joins = new Map<Prim, boolean>();
  private knownFreestanding: Prim[] | undefined;

  constructor(
    { stage, objectIndex }: Context,
    readonly spatialIndex: SpatialIndex,
  ) {
    const [up, ...level] = axesOf(stage);
    [this.stage, this.objectIndex, this.up, this.level] = [stage, objectIndex, up, level];
    this.box = spatialIndex.boxOf(stage.pseudoRoot);
  }

  /** The freestanding objects: the largest that are each in one piece, such as a chair but not its leg or its room. */
  get freestanding(): readonly Prim[] {
    if (this.knownFreestanding) return this.knownFreestanding;
    const objects = this.drawn(this.objectIndex.roots);
    for (const object of objects)
      if (!this.isOnePiece(object)) for (const part of this.partsOf(object)) objects.push(part);
    this.knownFreestanding = objects.filter((object) => this.isOnePiece(object));
    return this.knownFreestanding;
  }

  /** The drawn parts of an object, or the drawn roots. */
  partsOf(object: Prim | undefined): Prim[] {
    return this.drawn(object ? this.objectIndex.partsOf(object) : this.objectIndex.roots);
  }

  /** The freestanding object that this one is, or is part of. Undefined for a collection. */
  freestandingOf(object: Prim): Prim | undefined {
    return this.wholesOf(object).findLast((whole) => this.isOnePiece(whole));
  }

  /** The object that a prim belongs to, then each object that encloses that. */
  wholesOf(prim: Prim): Prim[] {
    const wholes: Prim[] = [];
    for (let at = this.objectIndex.objectOf(prim); at; at = this.objectIndex.wholeOf(at)) wholes.push(at);
    return wholes;
  }

  /** The objects that an instance belongs to, smallest first, without those that hold `target` or are inside it. */
  unrelatedObjectsOf(instance: GprimInstance, target: Prim): Prim[] {
    return this.wholesOf(instance.prim).filter((whole) => !this.areNested(whole, target));
  }

  areNested(a: Prim, b: Prim): boolean {
    return this.spatialIndex.holds(a, b) || this.spatialIndex.holds(b, a);
  }

  /** Whether an object is in one piece, as a chair is, and not a collection, as a room or a set of chairs is. */
  isOnePiece(object: Prim): boolean {
    if (object.children.length === 0) return true;
    const isOnePiece = this.knownOnePiece.get(object) ?? this.computeIsOnePiece(object);
    this.knownOnePiece.set(object, isOnePiece);
    return isOnePiece;
  }

  /** Whether an object's parts all touch, as a room's do too. */
  isJoined(object: Prim): boolean {
    const known = this.joins.get(object);
    if (known !== undefined) return known;
    const [box, boxes] = [this.spatialIndex.boxOf(object), this.boxesOf(this.firstPartsOf(object))];
    const isJoined = !!box && boxes.length <= MAX_PARTS && areJoined(boxes, diagonalOf(box) / 100);
    this.joins.set(object, isJoined);
    return isJoined;
  }

  /** An object's importance without its prominence: what its author and its being the setting make of it. */
  rankOf(object: Prim): number {
    const { objectIndex } = this;
    return Math.round(objectIndex.importanceOf(object) - objectIndex.survey.findings.prominenceOf(object));
  }

  /** Whether it is of low priority, or unlabelled setting. */
  isMinor(object: Prim): boolean {
    return this.rankOf(object) < PRIORITY_WEIGHTS.standard;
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

  /** An object's drawn parts, up to one more than `MAX_PARTS`. */
  private firstPartsOf(object: Prim): Prim[] {
    const parts: Prim[] = [];
    for (const part of this.objectIndex.partsOf(object)) {
      if (this.spatialIndex.boxOf(part) && parts.push(part) > MAX_PARTS) break;
    }
    return parts;
  }

  private drawn(objects: readonly Prim[]): Prim[] {
    return objects.filter((object) => this.spatialIndex.boxOf(object));
  }

  private boxesOf(objects: readonly Prim[]): Box[] {
    return objects.map((object) => this.spatialIndex.boxOf(object)).filter((box) => box !== undefined);
  }

  private computeIsOnePiece(object: Prim): boolean {
    const [box, parts, kind] = [
      this.spatialIndex.boxOf(object),
      this.firstPartsOf(object),
      object.metadata("kind"),
    ];
    // A gprim's parts alone would leave out its own geometry.
    if (
      !box ||
      parts.length === 0 ||
      ["Gprim", "PointInstancer", "SkelRoot"].some((type) => object.isA(type))
    )
      return true;
    if (GROUP_KINDS.includes(kind)) return false;
    // Converters call a whole file a component, whatever is in it.
    const isWholeScene =
      !this.objectIndex.wholeOf(object) && this.spatialIndex.holds(object, object.stage.pseudoRoot);
    if (kind === "component" || kind === "subcomponent") return !isWholeScene || this.isJoined(object);
    if (isWholeScene || parts.some((part) => [...GROUP_KINDS, "component"].includes(part.metadata("kind"))))
      return false;
    return this.isJoined(object) && !this.hasFloor(box, this.boxesOf(parts));
  }

  /** Whether the parts touch only because they stand on a floor, which doesn't make them one piece as a crate's are. */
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
