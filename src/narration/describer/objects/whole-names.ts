import { singular } from "../../../languages/en/descriptions/grammar.ts";
import { inherited } from "../../../scene/traversal/inherited.ts";
import type { Prim } from "../../../usd/index.ts";
import { creditsOf } from "../../credits.ts";
import { type CleanName, cleanName, isSpeakable } from "./noise.ts";
import { geometryChildren, holdsGeometry, isGeometry } from "./roles.ts";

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
 * Whether the parts at the first fork below an unnamed root bear out a title as the noun for their whole, as
 * `Knight_Helmet` and `Knight_Cape` do "knight", or as one that is called "robot" does among the meshes of a rig.
 */
export function partsBearOut(root: Prim, title: string, stemOf: (prim: Prim) => string): boolean {
  let fork = root;
  let isRig = root.isA("SkelRoot");
  for (
    let [only, second] = geometryChildren(fork);
    only && !second;
    [only, second] = geometryChildren(fork)
  ) {
    if (stemOf(only) !== "") return false;
    fork = only;
    isRig ||= fork.isA("SkelRoot");
  }
  const parts = geometryChildren(fork);
  const stems = parts.length > MAX_PARTS ? [] : parts.map(stemOf);
  const prefixed = new Set(stems.filter((stem) => stem.startsWith(`${title} `)));
  return prefixed.size > 1 || (isRig && stems.filter((stem) => stem === title).length === 1);
}

const CORNER = /^([fbr][lr]|l[fb]|r[fb]|(front|rear|back)_?(left|right))$/i;

/** A group that is named only for its corner is one of what its parent holds: `FL` in `Wheels` is a wheel. */
export function cornerName(prim: Prim): CleanName | undefined {
  if (!prim.parent || !CORNER.test(prim.name) || isGeometry(prim)) return undefined;
  const { stem, isThing } = cleanName(prim.parent.name.replace(/_?(models|meshes|objects)$/i, "s"));
  const noun = singular(stem);
  return isThing && noun !== stem ? cleanName(`${noun}_${prim.name}`) : undefined;
}
