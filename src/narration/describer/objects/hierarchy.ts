import { runToEnd, type Task } from "../../../scene/index.ts";
import { inherited, remembered } from "../../../scene/traversal/inherited.ts";
import { asString, type Prim } from "../../../usd/index.ts";
import { mayBeIncomplete } from "./incomplete-prims.ts";
import type { OwnNames } from "./own-names.ts";
import {
  childrenInScene,
  geometryChildren,
  holds,
  holdsGeometry,
  isEquipment,
  isGeometry,
  onlyGeometryOf,
  roleOf,
} from "./roles.ts";
import { cornerName } from "./whole-names.ts";
import { isMaterialPiece } from "./wrappers.ts";

interface Membership {
  /** The object that the prim is or belongs to. */
  readonly object: Prim | undefined;
  /** The prim holds all of that object's geometry. */
  readonly isAll: boolean;
  /** That object is a container of others, such as a room, rather than a single item. */
  readonly isContainer: boolean;
  /** It is inside an instancer or a material. */
  readonly isOutsideScene: boolean;
}

const OUTSIDE: Membership = { object: undefined, isAll: false, isContainer: true, isOutsideScene: false };

const MAX_CHAIN = 16;

function shareAWord(a: string, b: string): boolean {
  const [first, second] = [a.toLowerCase(), b.toLowerCase()];
  const has = (text: string, other: string) =>
    other.split(" ").some((word) => word.length > 2 && text.includes(word));
  return first === second || has(first, second) || has(second, first);
}

/** Decides which prims are objects, and which belong to which. Each prim is examined only on request. */
export function hierarchyOf(names: OwnNames) {
  const isDescribed = (prim: Prim) =>
    ["group", "gprim", "instancer"].includes(roleOf(prim)) && names.hasWords(prim);
  const holdsContent = holds((prim) => isGeometry(prim) || isEquipment(prim) || isDescribed(prim));
  const contentOf = (prim: Prim) => childrenInScene(prim).filter(holdsContent);

  /** Whether a prim further down a chain of single children has a label, or is named as a thing. */
  const isNamedBelow = (top: Prim) => {
    let at = top;
    for (let steps = 0; steps < MAX_CHAIN && !isGeometry(at); steps++) {
      const [only, second] = contentOf(at);
      if (!only || second) break;
      if (names.of(only).isThing || isDescribed(only)) return true;
      at = only;
    }
    return false;
  };

  /** Whether a group is one mesh that was split by material, or an instance whose meshes have no names. */
  function isInPieces(group: Prim): boolean {
    const pieces = geometryChildren(group);
    const isUnnamed = (piece: Prim) =>
      piece.typeName === "Mesh" && !names.of(piece).isPrimitive && !names.of(piece).stem;
    return (
      pieces.length > 1 &&
      (pieces.every(isMaterialPiece) || (group.prototypeId !== undefined && pieces.every(isUnnamed)))
    );
  }

  function startsObject(prim: Prim, { object, isAll, isContainer }: Membership): boolean {
    if (isEquipment(prim) || isDescribed(prim)) return true;
    const { stem, isPrimitive, isThing, isAuthored } = names.of(prim);
    if (!holdsGeometry(prim)) return stem !== "" && contentOf(prim).length > 1;
    if (object && isMaterialPiece(prim)) return false;
    // The meshes that are called "wheel" within one wheel are its pieces.
    if (object && stem === names.of(object).stem && cornerName(object)) return false;
    if (object && isAll) {
      // Tools name a mesh's data apart from its object, and the object's name is the one that people choose.
      const isData = roleOf(prim) === "gprim" && prim.parent === object && !isContainer;
      return (isThing || isAuthored) && !isData && !shareAWord(stem, names.of(object).stem);
    }
    // A chain of single children is one object, which goes by the best name in it.
    if (stem !== "") return isThing || isAuthored || mayBeIncomplete(prim) || !isNamedBelow(prim);
    if (isPrimitive) return onlyGeometryOf(prim) ? true : geometryChildren(prim).every(isMaterialPiece);
    if (isGeometry(prim)) return isContainer || prim.typeName !== "Mesh";
    if (isContainer && isInPieces(prim)) return true;
    return isContainer && object !== undefined && asString(prim.metadata("kind")) === "component";
  }

  const standingOf = remembered(
    inherited(OUTSIDE, (prim, above): Membership => {
      const { parent } = prim;
      if (above.isOutsideScene || !parent) return above;
      if (childrenInScene(parent).length === 0) return { ...above, isAll: false, isOutsideScene: true };
      const isAll =
        above.isAll && !isGeometry(parent) && holdsGeometry(prim) && geometryChildren(parent).length === 1;
      const standing = isAll === above.isAll ? above : { ...above, isAll };
      if (!startsObject(prim, standing)) return standing;
      const kind = asString(prim.metadata("kind")) ?? "";
      const isContainer = ["group", "assembly"].includes(kind) || (!parent.parent && kind !== "component");
      return { object: prim, isAll: true, isContainer, isOutsideScene: false };
    }),
  );

  const objectOf = (prim: Prim) => standingOf(prim).object;
  const isObject = (prim: Prim) => objectOf(prim) === prim;
  const knownParts = new WeakMap<Prim, readonly Prim[]>();
  function* partsTask(whole: Prim): Task<readonly Prim[]> {
    const known = whole.children.length > 0 ? knownParts.get(whole) : whole.children;
    if (known) return known;
    const parts: Prim[] = [];
    const pending = standingOf(whole).isOutsideScene ? [] : contentOf(whole).reverse();
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (isObject(next)) parts.push(next);
      else for (const child of contentOf(next).reverse()) pending.push(child);
      yield;
    }
    // `slice` drops the array's spare capacity, which adds up over many instances.
    knownParts.set(whole, parts.slice());
    return parts;
  }
  const partsOf = (whole: Prim) =>
    whole.children.length > 0 ? (knownParts.get(whole) ?? runToEnd(partsTask(whole))) : whole.children;
  const wholeOf = (prim: Prim) => prim.parent && objectOf(prim.parent);
  return { objectOf, isObject, partsOf, partsTask, wholeOf };
}

export type Hierarchy = ReturnType<typeof hierarchyOf>;
