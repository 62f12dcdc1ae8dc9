import { boundMaterial } from "../../scene/index.ts";
import { animationOf, bindingOf, skeletonOf } from "../../scene/skeleton/binding.ts";
import type { Path, Prim } from "../../usd/index.ts";
import type { ObjectIndex } from "../describer/objects/types.ts";
import { hasAuthoredWords } from "../prim-words.ts";
import { scenePrim } from "../scene-words.ts";
import type { Narration, Text } from "../types.ts";
import { nearestBelow } from "./nearest-below.ts";

/** Another prim's words. The description is the static one, which gives nothing away. */
export interface Mention {
  readonly path: Path;
  readonly label: Text;
  readonly description: Text | null;
}

/** The words of a prim's ancestors, parts, materials and skeleton, as the accessibility proposal suggests. */
export interface RelatedWords {
  /** Outermost first, so that the words get more specific. The scene's own prim is left out. */
  readonly context: readonly Mention[];
  /** The first few, described ones first. A group of repeats leads to its first member. */
  readonly parts: readonly Mention[];
  /** How many prims `parts` leaves out. */
  readonly moreParts: number;
  /** Its materials, and its skeleton and that skeleton's animation, where they have words. */
  readonly materials: readonly Mention[];
  readonly skeleton: readonly Mention[];
}

const MAX_PARTS = 6;

/** The prim, and the surfaces inside it that are not parts in their own right. */
function bodyOf(prim: Prim, isPart: (prim: Prim) => boolean): Prim[] {
  const body = [prim];
  for (const { children } of body) for (const child of children) if (!isPart(child)) body.push(child);
  return body.filter((each) => each === prim || each.isA("Gprim") || each.isA("GeomSubset"));
}

export function relatedWordsOf(prim: Prim, narration: Narration, objectIndex: ObjectIndex): RelatedWords {
  const hasWords = (each: Prim) => hasAuthoredWords(each, narration);
  const counts = (each: Prim) => objectIndex.isObject(each) || hasWords(each);
  const mention = (each: Prim): Mention => ({
    path: each.path,
    label: narration.label(each),
    description: narration.staticDescription(each),
  });
  const worded = (prims: readonly (Prim | undefined)[]) =>
    [...new Set(prims)].flatMap((each) => (each && each !== prim && hasWords(each) ? mention(each) : []));

  const ancestors: Prim[] = [];
  for (let at = prim.parent; at?.parent; at = at.parent) ancestors.push(at);
  const scene = scenePrim(prim.stage);

  // A material or a skeleton is kept inside an object without being a part of it.
  const isBindable = (each: Prim) => ["Material", "Skeleton", "SkelAnimation"].some((type) => each.isA(type));
  const below = nearestBelow(prim, (each) => isBindable(each) || counts(each)).filter(
    (each) => !isBindable(each),
  );
  const isDescribed = (each: Prim) =>
    narration.staticDescription(each) !== null || !objectIndex.isObject(each);
  const groups = [
    ...below.filter(isDescribed).map((each) => ({ members: [each], text: null })),
    ...objectIndex.groupsOf(below.filter((each) => !isDescribed(each))),
  ];
  const parts = groups.slice(0, MAX_PARTS).flatMap(({ members: [first, second], text }) => {
    if (!first) return [];
    return second && text ? { ...mention(first), label: text } : mention(first);
  });

  const body = bodyOf(prim, objectIndex.isObject);
  const skeletons = body.flatMap((each) =>
    each.isA("Skeleton") ? each : (skeletonOf(bindingOf(each)) ?? []),
  );
  return {
    context: ancestors
      .filter((each) => each !== scene && counts(each))
      .reverse()
      .map(mention),
    parts,
    moreParts: groups.slice(MAX_PARTS).reduce((sum, { members }) => sum + members.length, 0),
    materials:
      prim.isA("NodeGraph") || prim.isA("Shader") ? [] : worded(body.map((each) => boundMaterial(each))),
    skeleton: worded(skeletons.flatMap((skeleton) => [skeleton, animationOf(skeleton)])),
  };
}
