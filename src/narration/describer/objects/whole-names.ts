import { singular } from "../../../languages/en/descriptions/grammar.ts";
import { inherited } from "../../../scene/traversal/inherited.ts";
import type { Prim } from "../../../usd/index.ts";
import { creditsOf } from "../../credits.ts";
import { type CleanName, cleanName, isSpeakable } from "./noise.ts";
import { geometryChildren, holdsGeometry, isGeometry, roleOf } from "./roles.ts";

const holdsAll = inherited(
  true,
  (prim, above) =>
    !prim.parent || (above && geometryChildren(prim.parent).length === 1 && holdsGeometry(prim)),
);

/** Whether a prim holds all that the file shows, under a name that can't be the whole's: a code, or a part's. */
export function misnamesWhole(prim: Prim, { stem, isThing, isPrimitive }: CleanName): boolean {
  if (!prim.parent?.parent || !holdsAll(prim)) return false;
  if (isPrimitive) return creditsOf(prim.stage).title !== null;
  return /^(body|base|part|piece)$/i.test(stem) || (stem !== "" && !isThing && !isSpeakable(stem));
}

/** Beyond this many parts, their names aren't compared with the title. */
const MAX_PARTS = 200;

/**
 * Whether the parts at the first fork below an unnamed root are one whole, that a title names. It is the whole's
 * `noun` where their names bear that out, as `Knight_Helmet` and `Knight_Cape` do "knight", or as one that is called
 * "robot" does among the meshes of a rig. It is only a `name` for a rig whose meshes have none.
 */
export function titleRoleOf(
  root: Prim,
  title: CleanName,
  stemOf: (prim: Prim) => string,
): "noun" | "name" | undefined {
  let fork = root;
  let isRig = root.isA("SkelRoot");
  for (
    let [only, second] = geometryChildren(fork);
    only && !second;
    [only, second] = geometryChildren(fork)
  ) {
    if (stemOf(only) !== "") return undefined;
    fork = only;
    isRig ||= fork.isA("SkelRoot");
  }
  const parts = geometryChildren(fork);
  if (parts.length < 2 || parts.length > MAX_PARTS) return undefined;
  const stems = parts.map(stemOf);
  const prefixed = new Set(stems.filter((stem) => stem.startsWith(`${title.stem} `)));
  const isBorneOut = prefixed.size > 1 || (isRig && stems.filter((stem) => stem === title.stem).length === 1);
  if (title.isThing && isBorneOut) return "noun";
  const skeletons = fork.children.filter((child) => roleOf(child) === "skeleton");
  return skeletons.length === 1 && stems.every((stem) => stem === "") ? "name" : undefined;
}

const CORNER = /^([fbr][lr]|l[fb]|r[fb]|(front|rear|back)_?(left|right))$/i;

/** A group that is named only for its corner is one of what its parent holds: `FL` in `Wheels` is a wheel. */
export function cornerName(prim: Prim): CleanName | undefined {
  if (!prim.parent || !CORNER.test(prim.name) || isGeometry(prim)) return undefined;
  const { stem, isThing } = cleanName(prim.parent.name.replace(/_?(models|meshes|objects)$/i, "s"));
  const noun = singular(stem);
  return isThing && noun !== stem ? cleanName(`${noun}_${prim.name}`) : undefined;
}
