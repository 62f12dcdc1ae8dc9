import { isPlural } from "../../../languages/en/descriptions/grammar.ts";
import { cleanName } from "../../../narration/describer/objects/noise.ts";
import { holds, holdsGeometry, isGeometry } from "../../../narration/describer/objects/roles.ts";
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
const isEverSeen = holds((prim) => isGeometry(prim) && !isNeverSeen(prim));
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
  const roots = objectIndex.roots.filter(holdsGeometry);
  const hasWords = (prim: Prim) => !!(index.versions(prim, "label") ?? index.versions(prim, "description"));

  function onlyGathers(object: Prim, parts: readonly Prim[]): boolean {
    if (parts.length === 0) return false;
    if (object === scene || ["group", "assembly"].includes(kindOf(object))) return true;
    if (!hasWords(object) && parts.every(hasWords)) return true;
    if (isModel(object) || isGeometry(object) || object.prototypeId !== undefined) return false;
    // Where a part has words too, the author describes at that level, and the other parts are gaps.
    if (parts.some(isModel) || (hasWords(object) && parts.some(hasWords))) return true;
    if (!hasWords(object) && roots.length === 1 && object === roots[0]) return true;
    return !hasWords(object) && (object.typeName === "Scope" || isPlural(cleanName(object.name).stem));
  }

  const notable: Prim[] = [];
  const pending = roots.map((object) => ({ object, isPart: false })).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { object, isPart } = next;
    yield;
    if (!isEverSeen(object)) continue;
    const parts = objectIndex.partsOf(object).filter(holdsGeometry);
    // Low priority is how an author marks decoration.
    const isMinor =
      isPart || (index.versions(object, "priority") && narration.words(object).priority === "low");
    const gathers = !isMinor && onlyGathers(object, parts);
    if (gathers ? object !== scene && hasWords(object) : !isMinor || hasWords(object)) notable.push(object);
    for (const part of parts.reverse()) pending.push({ object: part, isPart: !gathers });
  }
  return notable;
}
