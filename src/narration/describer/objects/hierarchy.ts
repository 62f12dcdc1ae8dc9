import { runToEnd, type Task } from "../../../scene/index.ts";
import { inherited, remembered } from "../../../scene/traversal/inherited.ts";
import { asString, type Prim } from "../../../usd/index.ts";
import type { OwnNames } from "./own-names.ts";
import {
  childrenInScene,
  holds,
  holdsSolid,
  isEquipment,
  isSolid,
  onlySolidOf,
  roleOf,
  solidChildren,
} from "./roles.ts";

interface Standing {
  /** The thing that the prim is or belongs to. */
  readonly thing: Prim | undefined;
  /** The prim holds all of that thing's geometry. */
  readonly isAll: boolean;
  /** That thing is a setting for others, rather than one object. */
  readonly isSetting: boolean;
  /** It is inside an instancer or a material. */
  readonly isOffStage: boolean;
}

const OUTSIDE: Standing = { thing: undefined, isAll: false, isSetting: true, isOffStage: false };

function shareAWord(a: string, b: string): boolean {
  const [first, second] = [a.toLowerCase(), b.toLowerCase()];
  const has = (text: string, other: string) =>
    other.split(" ").some((word) => word.length > 2 && text.includes(word));
  return first === second || has(first, second) || has(second, first);
}

/** Which prims are things, and which belong to which. Each prim is looked at only when it is asked about. */
export function hierarchyOf(names: OwnNames) {
  const isDescribed = (prim: Prim) =>
    ["group", "gprim", "instancer"].includes(roleOf(prim)) && names.hasWords(prim);
  const holdsContent = holds((prim) => isSolid(prim) || isEquipment(prim) || isDescribed(prim));
  const contentOf = (prim: Prim) => childrenInScene(prim).filter(holdsContent);

  function startsThing(prim: Prim, { thing, isAll, isSetting }: Standing): boolean {
    if (isEquipment(prim) || isDescribed(prim)) return true;
    const { stem, isPrimitive } = names.of(prim);
    if (!holdsSolid(prim)) return stem !== "" && contentOf(prim).length > 1;
    if (thing && isAll) {
      // Tools name a mesh's data apart from its object, and the object's name is the one that people choose.
      const isData = roleOf(prim) === "gprim" && prim.parent === thing && !isSetting;
      return stem !== "" && !isData && !shareAWord(stem, names.of(thing).stem);
    }
    if (stem !== "") return true;
    if (isPrimitive) return onlySolidOf(prim) !== undefined;
    if (isSolid(prim)) return isSetting || prim.typeName !== "Mesh";
    return isSetting && thing !== undefined && asString(prim.metadata("kind")) === "component";
  }

  const standingOf = remembered(
    inherited(OUTSIDE, (prim, above): Standing => {
      const { parent } = prim;
      if (above.isOffStage || !parent) return above;
      if (childrenInScene(parent).length === 0) return { ...above, isAll: false, isOffStage: true };
      const isAll = above.isAll && !isSolid(parent) && holdsSolid(prim) && solidChildren(parent).length === 1;
      const standing = isAll === above.isAll ? above : { ...above, isAll };
      if (!startsThing(prim, standing)) return standing;
      const kind = asString(prim.metadata("kind")) ?? "";
      const isSetting = ["group", "assembly"].includes(kind) || (!parent.parent && kind !== "component");
      return { thing: prim, isAll: true, isSetting, isOffStage: false };
    }),
  );

  const objectOf = (prim: Prim) => standingOf(prim).thing;
  const isObject = (prim: Prim) => objectOf(prim) === prim;
  const knownParts = new WeakMap<Prim, readonly Prim[]>();
  function* partsInSteps(whole: Prim): Task<readonly Prim[]> {
    const known = whole.children.length > 0 ? knownParts.get(whole) : whole.children;
    if (known) return known;
    const parts: Prim[] = [];
    const pending = standingOf(whole).isOffStage ? [] : contentOf(whole).reverse();
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (isObject(next)) parts.push(next);
      else for (const child of contentOf(next).reverse()) pending.push(child);
      yield;
    }
    // A copy has no room to grow, and there may be one for each of many instances.
    knownParts.set(whole, parts.slice());
    return parts;
  }
  const partsOf = (whole: Prim) =>
    whole.children.length > 0 ? (knownParts.get(whole) ?? runToEnd(partsInSteps(whole))) : whole.children;
  const wholeOf = (prim: Prim) => prim.parent && objectOf(prim.parent);
  return { objectOf, isObject, partsOf, partsInSteps, wholeOf };
}

export type Hierarchy = ReturnType<typeof hierarchyOf>;
