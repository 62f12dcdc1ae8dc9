import { thingOf } from "../../../languages/en/lexicon/index.ts";
import { runScheduled, type Task } from "../../../scene/index.ts";
import { shapesAt } from "../../describer/objects/shapes.ts";
import { tailsOf } from "../../search/terms.ts";
import type { Token } from "../grammar/types.ts";
import { isCollection } from "./main-things.ts";
import { type Head, type Terms, termsOf } from "./names.ts";
import type { Scene } from "./scene.ts";
import { outermost, type Thing, wholesOf } from "./things.ts";

/** A thing of one of these shapes is a "sphere" or a "cube" whatever its name. */
const SHAPES = ["sphere", "cube", "cylinder", "cone", "capsule", "disc"];
const SHAPE_WORDS = [...SHAPES, "ball", "orb", "box", "block", "disk"];
const MAX_SHAPES_MEASURED = 5000;

export const termsFor = ({ vocabulary, english }: Scene, word: string) => termsOf(word, vocabulary, english);

export const hasWord = ({ names }: Thing, terms: ReadonlySet<string>) =>
  names.some(({ words }) => [...terms].some((term) => words.has(term)));

const isOneOf = (terms: ReadonlySet<string>) => (head: Head) =>
  head.nouns.some((noun) => terms.has(noun)) || head.kinds.some((kind) => terms.has(kind));

/** The things that a noun names. */
export interface Named {
  readonly things: readonly Thing[];
  /** Those of them that have the noun itself, and no synonym of it. */
  readonly exact: ReadonlySet<Thing>;
  /** Those that are one object with a name in the plural, and so can't be counted. */
  readonly uncounted: ReadonlySet<Thing>;
  /** Others, which only have the word in their names: a "lighthouse keeper" is no lighthouse. */
  readonly similar: readonly Thing[];
}

function* named(scene: Scene, phrase: string, terms: Terms): Task<Named> {
  const shape = scene.things.length <= MAX_SHAPES_MEASURED && SHAPES.find((each) => terms.exact.has(each));
  const shapeOf = shapesAt(scene.time);
  const isShapeWord = SHAPE_WORDS.some((each) => terms.exact.has(each));
  const isFloorWord = terms.exact.has("floor") || terms.exact.has("ground");
  const [found, exact, plural, similar] = [
    new Set<Thing>(),
    new Set<Thing>(),
    new Set<Thing>(),
    [] as Thing[],
  ];
  for (const thing of scene.things) {
    yield;
    // What is called "a box" only for its shape may be a cube or a block, but nothing says that it is a crate.
    const isGuess = thing.name.kind !== undefined && !isShapeWord;
    const heads = thing.names.flatMap((name, i) =>
      name.heads.filter(isOneOf(isGuess && i === 0 ? terms.exact : terms.all)),
    );
    const isWholeName = thing.names.some((name) => name.phrase === phrase);
    const isFloor =
      isFloorWord && /^(floor|ground)$/.test(scene.describer.objectIndex.settingOf(thing.prim) ?? "");
    if (heads.length > 0 || isWholeName || isFloor || (shape && shapeOf(thing.prim) === shape))
      found.add(thing);
    else if (
      hasWord(thing, terms.exact) ||
      [...(thing.names[0]?.words ?? [])].flatMap(tailsOf).some((tail) => terms.exact.has(tail))
    )
      similar.push(thing);
    if (isWholeName || heads.some(({ nouns }) => nouns.some((noun) => terms.exact.has(noun))))
      exact.add(thing);
    if (heads.some(({ isPlural }) => isPlural)) plural.add(thing);
  }
  // A group called "Chairs" is the chairs in it. But a chair's part that is also called "Chair" is no second chair.
  const holders = new Set([...found].flatMap(wholesOf));
  const exactHolders = new Set([...exact].flatMap(wholesOf));
  const isOnlyHolder = (thing: Thing) =>
    holders.has(thing) &&
    (plural.has(thing) || isCollection(scene, thing) || (!exact.has(thing) && exactHolders.has(thing)));
  const things = outermost([...found].filter((thing) => !isOnlyHolder(thing)));
  const isApart = (thing: Thing) => !holders.has(thing) && !wholesOf(thing).some((whole) => found.has(whole));
  return { things, exact, uncounted: plural, similar: outermost(similar.filter(isApart)) };
}

export function thingsNamed(scene: Scene, phrase: string): Promise<Named> {
  return runScheduled(named(scene, phrase, termsFor(scene, phrase)), scene.describer.context.scheduler);
}

/** Whether a word narrows a noun to this thing: "kitchen" does for a "kitchen table", and for a table in a kitchen. */
export function isNarrowedBy(scene: Scene, { text }: Token): (thing: Thing) => boolean {
  const terms =
    text.split(" ").length > 1
      ? text.split(" ").map((word) => termsFor(scene, word))
      : [termsFor(scene, text)];
  return (thing) => terms.every(({ all }) => [thing, ...wholesOf(thing)].some((each) => hasWord(each, all)));
}

/** Whether a noun is of something that stands by itself, as a piano does. A wheel or a nose may be in any mesh. */
export function isStandalone(scene: Scene, noun: string): boolean {
  const kinds = [...termsFor(scene, noun).exact].flatMap((term) => thingOf(term)?.kinds ?? []);
  return kinds.length > 0 && !kinds.includes("body part") && !kinds.includes("substance");
}

/** Whether its name says what it is, or it is a named part of something whose name does. */
export function isIdentified(scene: Scene, { name, whole }: Thing): boolean {
  if (name.isAuthored) return true;
  if (name.kind) return false;
  return name.isThing || (whole !== undefined && !isCollection(scene, whole) && isIdentified(scene, whole));
}
