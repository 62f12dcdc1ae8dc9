import type { Prim } from "../../../../usd/index.ts";

/** What a name suggests. It counts only where the geometry bears it out. */
const HINTS = [
  ["door", "door doorway porte"],
  ["window", "window fenetre"],
  ["opening", "opening"],
  // Flat or hollow things that can carry or hold all the rest, and are still a subject.
  [
    "item",
    `rug carpet mat tapis board chessboard tray plate dish bowl table tabletop desk shelf painting picture canvas
    poster mirror screen map card book crate basket base plinth pedestal`,
  ],
  ["floor", "floor flooring sol plancher"],
  ["ground", "ground groundplane terrain landscape lawn grass"],
  ["wall", "wall mur"],
  ["ceiling", "ceiling plafond"],
  ["backdrop", "backdrop background backplane cyclorama cyc studio room"],
  ["dome", "sky skydome skybox skysphere dome environment ciel"],
] as const;

export type Hint = (typeof HINTS)[number][0];

const HINT_OF_WORD = new Map(
  HINTS.flatMap(([hint, words]) => words.split(/\s+/).map((word) => [word, hint])),
);

/** The words of an identifier, in lower case and without its numbers. */
export const wordsOf = (name: string): string[] =>
  name
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .match(/\p{L}+/gu) ?? [];

/** Words that say which one, or what kind of node, rather than what it is. */
const QUALIFIERS = new Set(
  "geo geom mesh grp group shape plane obj object lod mat material low high left right front back rear north south east west top bottom inner outer".split(
    " ",
  ),
);

/** The last word that says what a thing is decides, so a wall lamp is no wall, and a floor mat no floor. */
function hintIn(name: string): Hint | undefined {
  const head = wordsOf(name).findLast((word) => word.length > 1 && !QUALIFIERS.has(word)) ?? "";
  return HINT_OF_WORD.get(head) ?? HINT_OF_WORD.get(head.replace(/s$/, ""));
}

const MAX_LEVELS = 3;

/** Materials, and the scopes that hold them, don't count. */
const isOnlyChild = (prim: Prim): boolean =>
  !prim.parent?.children.some((other) => other !== prim && other.isA("Xformable"));

/** From a gprim's own name, else from those of the prims that hold nothing but it. */
export function hintOf(gprim: Prim): Hint | undefined {
  let at: Prim | undefined = gprim;
  for (let level = 0; at && level < MAX_LEVELS; level++) {
    const hint = hintIn(at.name);
    if (hint) return hint;
    at = isOnlyChild(at) ? at.parent : undefined;
  }
  return undefined;
}
