import type { Box } from "../../../scene/index.ts";
import { readableName } from "../../readable-name.ts";
import { hasHead, isDefinite } from "../grammar/noun-phrase.ts";
import type { Condition, NounPhrase, Token } from "../grammar/types.ts";
import { doesAction } from "./events.ts";
import { isCollection, isSetting, mainThings } from "./main-things.ts";
import { measureOf } from "./measures.ts";
import { isNarrowedBy, type Named, thingsNamed } from "./nouns.ts";
import { hasQuality, isCalled } from "./qualities.ts";
import { isBetween, isRelated, type Verdict } from "./relations.ts";
import { CannotTell, type Scene } from "./scene.ts";
import { areNested, isInside, outermost, type Thing, wholesOf } from "./things.ts";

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

/** No name in the scene has some words of a question. `things` go by the rest. */
export class UnknownWords extends Error {
  constructor(
    readonly words: readonly Token[],
    readonly phrase: NounPhrase,
    readonly things: readonly Thing[],
  ) {
    super();
  }
}

/** How many tests of triangles or textures one condition may take. Things beyond that are left unsure. */
const MAX_TESTS = { look: 2000, relation: 200_000 };
/** Measures within this share of each other are a tie. */
const TIE = 0.01;

const plainly = (things: readonly Thing[]): Named => ({
  things,
  exact: new Set(),
  uncounted: new Set(),
  similar: [],
});
const textOf = (words: readonly Token[], between = " ") => words.map(({ text }) => text).join(between);

export function isSame(a: number, b: number): boolean {
  return Math.abs(a - b) <= TIE * Math.max(Math.abs(a), Math.abs(b)) + 1e-9;
}

async function byName(scene: Scene, phrase: NounPhrase): Promise<Named> {
  const { words } = phrase;
  for (const { typed, text, isRespelt } of words)
    if (isRespelt) scene.notes.add(scene.sentences.text("respelt", { typed, word: text }));
  for (const between of words.length > 1 ? [" ", ""] : []) {
    const named = await thingsNamed(scene, textOf(words, between));
    if (named.things.length > 0) return named;
  }
  const inOrder = scene.vocabulary.isHeadFirst ? words : words.toReversed();
  for (const head of inOrder) {
    const all = await thingsNamed(scene, head.text);
    // "The cup" is the one called so, even beside a mug.
    const exact =
      isDefinite(phrase) && phrase.conditions.length === 0
        ? all.things.filter((thing) => all.exact.has(thing))
        : [];
    const named = exact.length > 0 ? { ...all, things: exact } : all;
    const pool = named.things.length > 0 ? named.things : named.similar;
    const others = words.filter((word) => word !== head);
    const things = others.reduce((left, word) => left.filter(isNarrowedBy(scene, word)), pool);
    if (things.length > 0 && pool === named.similar) throw new UnknownWords(words, phrase, things);
    if (things.length > 0 && head === inOrder[0])
      return { ...named, things, similar: others.length > 0 ? [] : named.similar };
    if (named.things.length > 0) throw new UnknownWords(others, phrase, named.things);
  }
  throw new UnknownWords(words, phrase, []);
}

function selected(scene: Scene): Thing[] {
  const { selection, describer, things } = scene;
  const object = selection && (describer.objectIndex.objectOf(selection) ?? selection);
  const found = object ? outermost(things.filter(({ prim }) => isInside(prim, object))) : [];
  if (found.length > 0) return found;
  // In a scene of one thing, "it" can only be that.
  const roots = things.filter(({ whole, box }) => !whole && box);
  if (!selection && roots.length === 1 && roots[0] && !isCollection(scene, roots[0])) return roots;
  throw new CannotTell(scene.sentences.text("nothingSelected"));
}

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
  if (refersTo === "selection") return plainly(selected(scene));
  if (refersTo === "viewer") throw new CannotTell(scene.sentences.text("notUnderstood"));
  if (refersTo) return plainly(scene.things.filter(({ whole, box }) => !whole && box));
  if (phrase.words.length > 0) return byName(scene, phrase);
  const whole = conditions.find((each) => each.kind === "partOf" && !each.isNegated);
  if (whole?.kind === "partOf")
    return plainly((await thingsOf(scene, whole.other)).flatMap(({ parts }) => parts));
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

export async function originsOf(
  scene: Scene,
  from: NounPhrase | undefined,
): Promise<{ things: readonly Thing[]; boxes: Box[] }> {
  if (from ? from.refersTo === "viewer" : !scene.selection) {
    const { position } = scene.eye ?? scene.describer.spatial.homeEye(scene.time);
    return { things: [], boxes: [[...position, ...position]] };
  }
  const things = from ? await thingsOf(scene, from) : selected(scene);
  if (!things.some(({ box }) => box)) throw new CannotTell(scene.sentences.text("noPlace"), things);
  return { things, boxes: things.flatMap(({ box }) => (box ? [box] : [])) };
}

const anyOf = (verdicts: readonly Verdict[]): Verdict =>
  verdicts.includes(true) || (verdicts.includes(undefined) ? undefined : false);
type Test = (thing: Thing) => Verdict | Promise<Verdict>;

async function relationTest(
  scene: Scene,
  { value, others }: Condition & { kind: "relation" },
  isNamed: boolean,
): Promise<Test> {
  const [first = [], second = first] = await Promise.all(others.map((other) => thingsOf(scene, other)));
  let tests = 0;
  return (thing) => {
    tests += value === "between" ? first.length * second.length : first.length;
    if (tests > MAX_TESTS.relation) return undefined;
    if (value === "between")
      return anyOf(first.flatMap((a) => second.map((b) => isBetween(scene, thing, a, b))));
    // The windows are on the house, and the table is in the kitchen, by being parts of them.
    const holds = (whole: Thing) =>
      first.includes(whole) && (isCollection(scene, whole) ? value === "in" || isNamed : isNamed);
    if ((value === "in" || value === "on") && wholesOf(thing).some(holds)) return true;
    return !first.includes(thing) && anyOf(first.map((other) => isRelated(scene, thing, value, other)));
  };
}

async function rankTest(
  scene: Scene,
  rank: Condition & { kind: "rank" | "degree" },
  pool: readonly Thing[],
): Promise<Test> {
  const { scale, sign } = rank;
  const { than, from } = rank.kind === "rank" ? rank : {};
  const origins = scale === "distance" ? await originsOf(scene, from) : undefined;
  const measures = new Map<Thing, number>();
  const isOrigin = (thing: Thing) => origins?.things.some((origin) => areNested(thing, origin)) ?? false;
  const rivals = than ? await thingsOf(scene, than) : pool.filter((thing) => !isOrigin(thing));
  for (const thing of new Set([...pool, ...rivals])) {
    await scene.describer.context.scheduler?.();
    const measure = await measureOf(scene, thing, scale, origins?.boxes);
    if (measure !== undefined) measures.set(thing, sign * measure);
  }
  const values = rivals.flatMap((thing) => measures.get(thing) ?? []);
  const [least, most] = [
    values.reduce((a, b) => Math.min(a, b), Infinity),
    values.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
  return (thing) => {
    const measure = measures.get(thing);
    if (isOrigin(thing)) return false;
    if (measure === undefined || values.length === 0) return undefined;
    if (than) return measure > most && !isSame(measure, most);
    if (rank.kind === "rank") return isSame(measure, most);
    return isSame(least, most) ? pool.length === 1 || undefined : measure > (least + most) / 2;
  };
}

async function testOf(
  scene: Scene,
  condition: Condition,
  phrase: NounPhrase,
  pool: readonly Thing[],
): Promise<Test> {
  switch (condition.kind) {
    case "relation":
      return relationTest(scene, condition, hasHead(phrase));
    case "rank":
    case "degree":
      return rankTest(scene, condition, pool);
    case "action":
      await scene.describer.motion.prepareAll();
      return (thing) => doesAction(scene, thing, condition.value, !hasHead(phrase) && !condition.isNegated);
    case "partOf": {
      // "The legs of the table" may be its parts, or be called "table leg".
      const tests = condition.other.words.map((word) => isNarrowedBy(scene, word));
      const isNamedFor = (thing: Thing) =>
        tests.length > 0 && tests.every((test) => test({ ...thing, whole: undefined }));
      const isPlain = condition.other.conditions.length === 0 && condition.other.number === undefined;
      const wholes: readonly Thing[] = await thingsOf(scene, condition.other).catch((error) =>
        isPlain && pool.some(isNamedFor) ? [] : Promise.reject(error),
      );
      return (thing) =>
        wholesOf(thing).some((whole) => wholes.includes(whole)) || (isPlain && isNamedFor(thing));
    }
    case "having": {
      const parts = await thingsOf(scene, condition.other);
      const wholes = new Set(
        parts.flatMap((part) => (hasHead(phrase) ? wholesOf(part) : (part.whole ?? []))),
      );
      // What is one mesh may have anything.
      return (thing) => wholes.has(thing) || (thing.parts.length > 0 ? false : undefined);
    }
    case "is": {
      const others = new Set(await thingsOf(scene, condition.other));
      return (thing) => others.has(thing) || undefined;
    }
    default: {
      if (condition.kind === "state") await scene.describer.motion.prepareAll();
      // A "left arm" is the one that is called so, whichever side it is seen on.
      const isOfName =
        condition.kind === "side" && hasHead(phrase) && pool.some((thing) => isCalled(thing, condition));
      if (isOfName) return (thing) => isCalled(thing, condition);
      const whole = phrase.conditions.find((each) => each.kind === "partOf");
      const within = whole?.kind === "partOf" ? [...(await thingsOf(scene, whole.other))] : [];
      let tests = 0;
      const isCostly = condition.kind !== "side" && condition.kind !== "state";
      return (thing) =>
        isCostly && ++tests > MAX_TESTS.look ? undefined : hasQuality(scene, thing, condition, within);
    }
  }
}

/** Sorts things into those that meet a condition and those that may. The rest don't. */
export async function sift(
  scene: Scene,
  pool: readonly Thing[],
  condition: Condition,
  phrase: NounPhrase,
  rivals = pool,
) {
  const test = await testOf(scene, condition, phrase, rivals);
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
/** What is ranked is what the other conditions leave. */
const isRanking = (condition: Condition) => Number(condition.kind === "rank" || condition.kind === "degree");

export async function select(scene: Scene, phrase: NounPhrase): Promise<Selection> {
  const named = await candidatesOf(scene, phrase);
  let pool = named.things;
  if (
    phrase.determiner === "this" &&
    scene.selection &&
    pool.some((thing) => selected(scene).includes(thing))
  )
    pool = selected(scene);
  if (phrase.number !== undefined)
    pool = pool.filter((thing) => !thing.isCopy && numberOf(thing) === phrase.number);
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
