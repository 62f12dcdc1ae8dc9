import { isUnitless, metersPerUnit } from "../../../scene/index.ts";
import { asNumber, type Prim } from "../../../usd/index.ts";
import { spokenLength } from "../../describer/aspects/size/index.ts";
import { capitalised } from "../../describer/objects/naming.ts";
import type { NamedObjectIndex } from "../../describer/objects/object-index.ts";
import type { AnswerKey, Scene } from "../selection/scene.ts";
import { countOf, isEverything, type Thing } from "../selection/things.ts";

/** Some sentences of an answer, and the prims that they name. */
export interface Reply {
  readonly sentences: readonly string[];
  readonly prims: readonly Prim[];
  /** The scene can't tell, and the sentences say so. */
  readonly isUnknown?: boolean;
}

export type Values = Readonly<Record<string, string | number>>;

/** A listener loses the thread of a longer list. */
const MAX_LISTED = 8;
const MAX_TOLD = 6;
/** Telling of a thing may mean reading its textures or triangles. */
const MAX_EXAMINED = 200;

export const say = ({ sentences }: Scene, key: AnswerKey, values?: Values) =>
  capitalised(sentences.text(key, values));
export const primsOf = (things: readonly Thing[]) => things.map(({ prim }) => prim);
export const reply = (
  sentences: readonly string[],
  things: readonly Thing[] = [],
  isUnknown = false,
): Reply => ({
  sentences,
  prims: primsOf(things),
  isUnknown,
});

/** Several replies as one, which is unknown only if they all are. */
export const joined = (replies: readonly Reply[]): Reply => ({
  sentences: [...new Set(replies.flatMap(({ sentences }) => sentences))],
  prims: replies.flatMap(({ prims }) => prims),
  isUnknown: replies.every(({ isUnknown }) => isUnknown),
});

function groupedBy<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return [...groups.values()];
}

export const byName = (things: readonly Thing[]) => groupedBy(things, ({ name }) => name.stem.toLowerCase());

/** "the king", or "8 pawns"; with their whole where it tells them from namesakes: "the king in “White”". */
function nameOfGroup(scene: Scene, group: readonly Thing[]): { name: string; whole: string | undefined } {
  const objectIndex = scene.describer.objectIndex as NamedObjectIndex;
  const [{ name: own, whole, prim, isCopy }] = group as [Thing];
  if (!prim.parent) return { name: own.text, whole: undefined };
  const isOne = countOf(group) === 1 && !isCopy && own.kind === undefined;
  const name = isOne ? objectIndex.refer(prim) : objectIndex.naming.counted(own, countOf(group));
  const isNamesake = (other: Thing) =>
    other.whole !== whole && other.name.stem === own.stem && (!isOne || other.name.text === own.text);
  const isTelling =
    whole?.whole &&
    !whole.name.kind &&
    group.every((each) => each.whole === whole) &&
    scene.things.some(isNamesake);
  return { name, whole: isTelling ? objectIndex.refer(whole.prim) : undefined };
}

/** "3 cups and the vase". */
export function namesOf(scene: Scene, things: readonly Thing[]): string {
  const { objectIndex, context } = scene.describer;
  const groups = byName(things);
  const weightOf = ([first]: readonly Thing[]) => (first ? objectIndex.importanceOf(first.prim) : 0);
  const listed =
    groups.length > MAX_LISTED
      ? groups.toSorted((a, b) => weightOf(b) - weightOf(a)).slice(0, MAX_LISTED - 1)
      : groups;
  const count = countOf(things) - countOf(listed.flat());
  const names = listed.map((group) => nameOfGroup(scene, group));
  const [shared, ...others] = new Set(names.map(({ whole }) => whole));
  const within = (name: string, whole: string | undefined) =>
    whole ? scene.sentences.text("within", { name, whole }) : name;
  const isShared = others.length === 0 && count === 0;
  const list = context.phrases.list([
    ...names.map(({ name, whole }) => (isShared ? name : within(name, whole))),
    ...(count > 0 ? [scene.sentences.text("others", { count })] : []),
  ]);
  return within(list, isShared ? shared : undefined);
}

/** Things as the subject of a sentence, with the number that its verb agrees with. */
export function subjectOf(scene: Scene, things: readonly Thing[]) {
  const [only] = things;
  const isPlural =
    things.length === 1 &&
    only &&
    !only.isCopy &&
    !isEverything(only) &&
    scene.describer.objectIndex.isPlural(only.prim);
  return { who: namesOf(scene, things), count: isPlural ? 2 : countOf(things), members: countOf(things) };
}

export type Fact = { readonly key: AnswerKey; readonly values?: Values; readonly isUnknown?: boolean };

/** Tells a fact about each thing. Those with the same fact share a sentence. */
export async function tellEach(
  scene: Scene,
  things: readonly Thing[],
  factOf: (thing: Thing) => Fact | Promise<Fact>,
): Promise<Reply> {
  const facts: { thing: Thing; fact: Fact }[] = [];
  for (const thing of things.slice(0, MAX_EXAMINED)) {
    await scene.describer.context.scheduler?.();
    facts.push({ thing, fact: await factOf(thing) });
  }
  const replies = groupedBy(facts, ({ fact }) => JSON.stringify(fact))
    .slice(0, MAX_TOLD)
    .map((group) => {
      const [{ fact }, members] = [group[0] as (typeof facts)[number], group.map(({ thing }) => thing)];
      return {
        members,
        ...reply(
          [say(scene, fact.key, { ...fact.values, ...subjectOf(scene, members) })],
          members,
          fact.isUnknown,
        ),
      };
    });
  const count = countOf(things) - countOf(replies.flatMap(({ members }) => members));
  const sampled =
    things.length > MAX_EXAMINED ? [reply([say(scene, "sampled", { count: MAX_EXAMINED })], [], true)] : [];
  return joined([
    ...sampled,
    ...replies,
    ...(count > 0 ? [reply([say(scene, "notListed", { count })], [], true)] : []),
  ]);
}

/** A length in stage units, as descriptions round it. */
export const lengthOf = ({ describer: { context }, units = context.units }: Scene, length: number) =>
  spokenLength(
    { phrases: context.phrases, stage: context.stage, units },
    length * metersPerUnit(context.stage),
  );

/** What must follow any length, where the file gives no units. */
export function unitsNote(scene: Scene): string[] {
  const { stage } = scene.describer.context;
  if (isUnitless(stage)) return [say(scene, "unitsUnknown")];
  return asNumber(stage.metadata("metersPerUnit")) === metersPerUnit(stage)
    ? []
    : [say(scene, "unitsAssumed")];
}

export const withSentences = (given: Reply, sentences: readonly string[]): Reply => ({
  ...given,
  sentences: [...given.sentences, ...sentences],
});

/** An author's words as a sentence. */
export const closed = (text: string) => (/[.!?…。»”"]$/.test(text.trim()) ? text.trim() : `${text.trim()}.`);
