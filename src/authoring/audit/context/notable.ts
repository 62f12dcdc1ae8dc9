import { isPlural } from "../../../narration/describer/objects/english.ts";
import { cleanName } from "../../../narration/describer/objects/noise.ts";
import { holds, holdsSolid, isSolid } from "../../../narration/describer/objects/roles.ts";
import type { Narration, ObjectIndex } from "../../../narration/index.ts";
import { scenePrim } from "../../../narration/scene-words.ts";
import type { SourceIndex } from "../../../narration/sources.ts";
import { hidesItself, ownVisibilityMightVary } from "../../../scene/space/visibility.ts";
import { inherited } from "../../../scene/traversal/inherited.ts";
import type { Task } from "../../../scene/traversal/task.ts";
import { asString, type Prim, type Stage } from "../../../usd/index.ts";

/** The versions of a prim's own accessibility label and description, in every language. */
export const describingSources = (index: SourceIndex, prim: Prim) => [
  ...(index.versions(prim, "label") ?? []),
  ...(index.versions(prim, "description") ?? []),
];

const isNeverSeen = inherited(
  false,
  (prim, above) => above || (hidesItself(prim, 0) && !ownVisibilityMightVary(prim)),
);
const isEverSeen = holds((prim) => isSolid(prim) && !isNeverSeen(prim));
const kindOf = (prim: Prim) => asString(prim.metadata("kind")) ?? "";
const isModel = (prim: Prim) => kindOf(prim) === "component";

/**
 * The objects that a listener needs words for, in tree order: the chairs of a room, but neither the group that
 * gathers them nor their legs. Whatever has been given words is notable too.
 */
export function* notableObjects(
  stage: Stage,
  narration: Narration,
  objectIndex: ObjectIndex,
  index: SourceIndex,
): Task<Prim[]> {
  const scene = scenePrim(stage);
  const roots = objectIndex.roots.filter(holdsSolid);
  const hasWords = (prim: Prim) => !!(index.versions(prim, "label") ?? index.versions(prim, "description"));

  function onlyGathers(thing: Prim, parts: readonly Prim[]): boolean {
    if (parts.length === 0) return false;
    if (thing === scene || ["group", "assembly"].includes(kindOf(thing))) return true;
    if (!hasWords(thing) && parts.every(hasWords)) return true;
    if (isModel(thing) || isSolid(thing) || thing.prototypeId !== undefined) return false;
    // Where a part has words too, the author describes at that level, and the other parts are gaps.
    if (parts.some(isModel) || (hasWords(thing) && parts.some(hasWords))) return true;
    if (!hasWords(thing) && roots.length === 1 && thing === roots[0]) return true;
    return !hasWords(thing) && (thing.typeName === "Scope" || isPlural(cleanName(thing.name).stem));
  }

  const notable: Prim[] = [];
  const pending = roots.map((thing) => ({ thing, isPart: false })).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { thing, isPart } = next;
    yield;
    if (!isEverSeen(thing)) continue;
    const parts = objectIndex.partsOf(thing).filter(holdsSolid);
    // Low priority is how an author marks decoration.
    const isMinor =
      isPart || (index.versions(thing, "priority") && narration.words(thing).priority === "low");
    const gathers = !isMinor && onlyGathers(thing, parts);
    if (gathers ? thing !== scene && hasWords(thing) : !isMinor || hasWords(thing)) notable.push(thing);
    for (const part of parts.reverse()) pending.push({ thing: part, isPart: !gathers });
  }
  return notable;
}
