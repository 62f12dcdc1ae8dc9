import { readableName } from "../../readable-name.ts";
import { hasHead, isDefinite } from "../grammar/noun-phrase.ts";
import type { Condition, NounPhrase } from "../grammar/types.ts";
import { type Origins, testOf } from "./conditions.ts";
import { isCollection, isSetting, mainThings } from "./main-things.ts";
import type { Named } from "./nouns.ts";
import { byName, selected, UnknownWords } from "./referents.ts";
import { CannotTell, type Scene } from "./scene.ts";
import { outermost, type Thing, wholesOf } from "./things.ts";

/** The things that a noun phrase is about. */
export interface Selection {
  readonly phrase: NounPhrase;
  readonly things: readonly Thing[];
  /** Those that may or may not fit. */
  readonly unsure: readonly Thing[];
  /** Those that would fit, were they not hidden. */
  readonly hidden: readonly Thing[];
  /** Those that the noun names, before any condition. */
  readonly named: Named;
}

export const plainly = (things: readonly Thing[]): Named => ({
  things,
  exact: new Set(),
  uncounted: new Set(),
  similar: [],
});
/** A part may be red, move or lie on something by itself. But "the biggest" and "on the left" are said of wholes. */
function mayBePart(condition: Condition): boolean {
  if (condition.isNegated) return false;
  if (condition.kind === "relation") return /^(on|in|under|above|touching)$/.test(condition.value);
  return (
    /^(colour|shade|finish|shape|action)$/.test(condition.kind) ||
    (condition.kind === "state" && condition.value === "hidden")
  );
}

async function candidatesOf(scene: Scene, phrase: NounPhrase): Promise<Named> {
  const { refersTo, conditions } = phrase;
  if (refersTo === "selection") return plainly(selected(scene, phrase.isPlural));
  if (refersTo === "viewer") throw new CannotTell(scene.sentences.text("notUnderstood"));
  if (refersTo) return plainly(scene.things.filter(({ whole, box }) => !whole && box));
  if (phrase.words.length > 0) return byName(scene, phrase);
  const whole = conditions.find((each) => each.kind === "partOf" && !each.isNegated);
  if (whole?.kind === "partOf") {
    const wholes = await thingsOf(scene, whole.other);
    const parts = wholes.flatMap(({ parts }) => parts);
    if (parts.length === 0 && wholes.length > 0 && conditions.length > 1)
      throw new UnknownWords([], phrase, []);
    return plainly(parts);
  }
  if (conditions.some(({ kind }) => kind === "having"))
    return plainly(scene.things.filter(({ parts }) => parts.length > 0));
  const isAnimated = conditions.some(({ kind }) => kind === "action" || kind === "state");
  if (conditions.some(mayBePart))
    return plainly(scene.things.filter((thing) => isAnimated || (thing.box && !isCollection(scene, thing))));
  const main = mainThings(scene);
  const subjects = main.filter((thing) => !isSetting(scene, thing));
  return plainly(conditions.length > 0 && subjects.length > 0 ? subjects : main);
}

/** The things that a phrase inside a condition is about. The question fails without them. */
export async function thingsOf(scene: Scene, phrase: NounPhrase): Promise<readonly Thing[]> {
  const { things, hidden } = await select(scene, phrase);
  if (things.length === 0 && hidden.length === 0 && isDefinite(phrase))
    throw new CannotTell(scene.sentences.text("noSuchThing"));
  return things.length > 0 ? things : hidden;
}

export async function originsOf(scene: Scene, from: NounPhrase | undefined): Promise<Origins> {
  if (from ? from.refersTo === "viewer" : !scene.selection) {
    const { position } = scene.eye ?? scene.describer.spatial.homeEye(scene.time);
    return { things: [], boxes: [[...position, ...position]] };
  }
  const things = from ? await thingsOf(scene, from) : selected(scene);
  if (!things.some(({ box }) => box)) throw new CannotTell(scene.sentences.text("noPlace"), things);
  return { things, boxes: things.flatMap(({ box }) => (box ? [box] : [])) };
}

/** Sorts things into those that meet a condition and those that may. The rest don't. */
export async function sift(
  scene: Scene,
  pool: readonly Thing[],
  condition: Condition,
  phrase: NounPhrase,
  rivals = pool,
) {
  const test = await testOf(
    { ...scene, thingsOf: (other) => thingsOf(scene, other), originsOf: (from) => originsOf(scene, from) },
    condition,
    phrase,
    rivals,
  );
  const [things, unsure]: [Thing[], Thing[]] = [[], []];
  for (const thing of pool) {
    await scene.describer.context.scheduler?.();
    const verdict = await test(thing);
    if (verdict === undefined) unsure.push(thing);
    else if (verdict !== (condition.isNegated ?? false)) things.push(thing);
  }
  return { things, unsure };
}

const numberOf = ({ prim, name }: Thing) =>
  Number(
    /(\d+)\D*$/.exec(name.isAuthored && /\d/.test(name.text) ? name.text : readableName(prim.name))?.[1],
  );

/** Those whose names end in a number, else those that have it earlier, as "Tap 4 brass 2" has 4. */
function numbered(things: readonly Thing[], number: number): Thing[] {
  const ending = things.filter((thing) => numberOf(thing) === number);
  return ending.length > 0
    ? ending
    : things.filter(({ prim }) => Number(/\d+/.exec(prim.name)?.[0]) === number);
}

/** What is ranked is what the other conditions leave. */
const isRanking = (condition: Condition) => Number(condition.kind === "rank" || condition.kind === "degree");

export async function select(scene: Scene, phrase: NounPhrase): Promise<Selection> {
  const named = await candidatesOf(scene, phrase);
  let pool = named.things;
  const pointed = phrase.determiner === "this" && scene.selection ? selected(scene) : [];
  if (pointed[0] && pool.includes(pointed[0])) pool = pointed;
  if (phrase.number !== undefined)
    pool = numbered(
      pool.filter(({ isCopy }) => !isCopy),
      phrase.number,
    );
  if (phrase.isOther && scene.selection)
    pool = pool.filter(({ prim }) => prim !== scene.describer.objectIndex.objectOf(scene.selection ?? prim));
  const isTimeless = phrase.conditions.some(({ kind }) => kind === "action" || kind === "state");
  let hidden = isTimeless ? [] : pool.filter(({ isShown }) => !isShown);
  let things = isTimeless ? pool : pool.filter(({ isShown }) => isShown);
  let unsure: Thing[] = [];
  for (const condition of phrase.conditions.toSorted((a, b) => isRanking(a) - isRanking(b))) {
    const isOfParts = !hasHead(phrase) && isRanking(condition);
    const sifted = await sift(scene, isOfParts ? outermost(things) : things, condition, phrase);
    const stillUnsure = isRanking(condition)
      ? { things: unsure, unsure: [] }
      : await sift(scene, unsure, condition, phrase, things);
    [things, unsure] = [sifted.things, [...sifted.unsure, ...stillUnsure.things, ...stillUnsure.unsure]];
    hidden = condition.kind === "partOf" ? (await sift(scene, hidden, condition, phrase)).things : [];
  }
  const isOwnMotion = phrase.conditions.some(({ kind, isNegated }) => kind === "action" && !isNegated);
  if (!hasHead(phrase) && !isOwnMotion) things = outermost(things);
  const found = new Set(things);
  return {
    phrase,
    things,
    hidden,
    named,
    unsure: outermost(unsure.filter((thing) => !wholesOf(thing).some((whole) => found.has(whole)))),
  };
}
