import type { Box } from "../../../scene/index.ts";
import { hasHead } from "../grammar/noun-phrase.ts";
import type { Condition, NounPhrase } from "../grammar/types.ts";
import { doesAction } from "./events.ts";
import { isCollection } from "./main-things.ts";
import { measureOf } from "./measures.ts";
import { isNarrowedBy } from "./nouns.ts";
import { hasQuality, isCalled } from "./qualities.ts";
import { isBetween, isRelated, type Verdict } from "./relations.ts";
import type { Scene } from "./scene.ts";
import { isEverything, isPartOf, type Thing, wholesOf } from "./things.ts";

/** What a distance is measured from: some things, or with none the viewpoint. */
export interface Origins {
  readonly things: readonly Thing[];
  readonly boxes: readonly Box[];
}

/** A scene, with the means to find what the phrases inside a condition are about. */
interface Resolving extends Scene {
  thingsOf(phrase: NounPhrase): Promise<readonly Thing[]>;
  originsOf(from: NounPhrase | undefined): Promise<Origins>;
}

/** How many tests of triangles or textures one condition may take. Things beyond that are left unsure. */
const MAX_TESTS = { look: 2000, relation: 200_000, distance: 50_000_000 };
/** Measures within this share of each other are a tie. */
const TIE = 0.01;

function isSame(a: number, b: number): boolean {
  return Math.abs(a - b) <= TIE * Math.max(Math.abs(a), Math.abs(b)) + 1e-9;
}

const anyOf = (verdicts: readonly Verdict[]): Verdict =>
  verdicts.includes(true) || (verdicts.includes(undefined) ? undefined : false);
type Test = (thing: Thing) => Verdict | Promise<Verdict>;

async function relationTest(
  scene: Resolving,
  { value, others }: Condition & { kind: "relation" },
  isNamed: boolean,
): Promise<Test> {
  const [first = [], second = first] = await Promise.all(others.map((other) => scene.thingsOf(other)));
  const anchors = new Set(first);
  let tests = 0;
  return (thing) => {
    tests += value === "between" ? first.length * second.length : first.length;
    if (tests > MAX_TESTS.relation) return undefined;
    if (value === "between")
      return anyOf(first.flatMap((a) => second.map((b) => isBetween(scene, thing, a, b))));
    // The windows are on the house, and the table is in the kitchen, by being parts of them.
    const holds = (whole: Thing) =>
      anchors.has(whole) && (isCollection(scene, whole) ? value === "in" || isNamed : isNamed);
    const isHeld =
      wholesOf(thing).some(holds) ||
      (isNamed && first[0] && isPartOf(thing, first[0]) && isEverything(first[0]));
    if ((value === "in" || value === "on") && isHeld) return true;
    return !anchors.has(thing) && anyOf(first.map((other) => isRelated(scene, thing, value, other)));
  };
}

async function rankTest(
  scene: Resolving,
  rank: Condition & { kind: "rank" | "degree" },
  pool: readonly Thing[],
): Promise<Test> {
  const { scale, sign } = rank;
  const { than, from, nth = 1 } = rank.kind === "rank" ? rank : {};
  const origins = scale === "distance" ? await scene.originsOf(from) : undefined;
  const measures = new Map<Thing, number>();
  if (origins && origins.boxes.length * pool.length > MAX_TESTS.distance) return () => undefined;
  const [own, holders] = [new Set(origins?.things), new Set(origins?.things.flatMap(wholesOf))];
  const isOrigin = (thing: Thing) =>
    own.has(thing) || holders.has(thing) || wholesOf(thing).some((whole) => own.has(whole));
  const rivals = than ? await scene.thingsOf(than) : pool.filter((thing) => !isOrigin(thing));
  for (const thing of new Set([...pool, ...rivals])) {
    await scene.describer.context.scheduler?.();
    const measure = await measureOf(scene, thing, scale, origins?.boxes ?? [], pool.length > MAX_TESTS.look);
    if (measure !== undefined) measures.set(thing, sign * measure);
  }
  const values = rivals.flatMap((thing) => measures.get(thing) ?? []);
  const least = values.reduce((a, b) => Math.min(a, b), Infinity);
  const greatestBelow = (limit: number) =>
    values.reduce((a, b) => (b < limit && !isSame(b, limit) ? Math.max(a, b) : a), -Infinity);
  let most = values.reduce((a, b) => Math.max(a, b), -Infinity);
  // Things that tie share a place.
  for (let place = 1; place < nth; place++) most = greatestBelow(most);
  return (thing) => {
    const measure = measures.get(thing);
    if (isOrigin(thing)) return false;
    if (measure === undefined || values.length === 0) return undefined;
    if (than) return measure > most && !isSame(measure, most);
    if (rank.kind === "rank") return most > -Infinity && isSame(measure, most);
    return isSame(least, most) ? pool.length === 1 || undefined : measure > (least + most) / 2;
  };
}

export async function testOf(
  scene: Resolving,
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
      const wholes: readonly Thing[] = await scene
        .thingsOf(condition.other)
        .catch((error) => (isPlain && pool.some(isNamedFor) ? [] : Promise.reject(error)));
      const among = new Set(wholes);
      const isOfAll = wholes.some(isEverything);
      return (thing) =>
        isOfAll || wholesOf(thing).some((whole) => among.has(whole)) || (isPlain && isNamedFor(thing));
    }
    case "having": {
      const parts = await scene.thingsOf(condition.other);
      const wholes = new Set(
        parts.flatMap((part) => (hasHead(phrase) ? wholesOf(part) : (part.whole ?? []))),
      );
      // What is one mesh may have anything.
      return (thing) => wholes.has(thing) || (thing.parts.length > 0 ? false : undefined);
    }
    case "is": {
      const others = new Set(await scene.thingsOf(condition.other));
      return (thing) => others.has(thing) || undefined;
    }
    default: {
      if (condition.kind === "state") await scene.describer.motion.prepareAll();
      // A "left arm" is the one that is called so, whichever side it is seen on.
      const isOfName =
        condition.kind === "side" && hasHead(phrase) && pool.some((thing) => isCalled(thing, condition));
      if (isOfName) return (thing) => isCalled(thing, condition);
      const [whole] = phrase.conditions.flatMap((each) =>
        each.kind === "partOf"
          ? [each.other]
          : each.kind === "relation" && each.value === "on" && !each.isNegated
            ? each.others
            : [],
      );
      const within = whole ? [...(await scene.thingsOf(whole))] : [];
      let tests = 0;
      const isCostly = condition.kind !== "side" && condition.kind !== "state";
      return (thing) =>
        isCostly && ++tests > MAX_TESTS.look ? undefined : hasQuality(scene, thing, condition, within);
    }
  }
}
