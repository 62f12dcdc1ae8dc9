import { anyThing } from "../grammar/noun-phrase.ts";
import type { Condition, NounPhrase } from "../grammar/types.ts";
import type { Scene } from "../selection/scene.ts";
import { type Selection, select, sift, thingsOf } from "../selection/select.ts";
import { countOf, type Thing } from "../selection/things.ts";
import { describeThings, tellColour, tellFinish, tellParts, tellShape } from "./appearance.ts";
import { caveats, tellCount, tellList, tellMeasures } from "./lists.ts";
import { tellMotion } from "./motion.ts";
import { tellPlace } from "./place.ts";
import { tellSize } from "./size.ts";
import { joined, namesOf, type Reply, reply, say, subjectOf } from "./wording.ts";

/** The facts that bear on a claim. A bare "no" would leave the listener to ask again. */
async function evidenceFor(scene: Scene, things: readonly Thing[], claim: Condition): Promise<Reply[]> {
  switch (claim.kind) {
    case "colour":
    case "shade":
      return [await tellColour(scene, things)];
    case "finish":
      return [await tellFinish(scene, things)];
    case "shape":
      return [await tellShape(scene, things)];
    case "side":
    case "relation":
    case "partOf":
      return [await tellPlace(scene, things)];
    case "action":
      return [await tellMotion(scene, things, claim.value)];
    case "state":
      if (claim.value === "still") return [await tellMotion(scene, things)];
      return things.some(({ isShown }) => isShown)
        ? []
        : [reply([say(scene, "isHidden", subjectOf(scene, things))])];
    case "degree":
      return [await tellSize(scene, things, claim.scale === "size" ? "size" : (claim.scale as "height"))];
    case "rank":
      return tellMeasures(
        scene,
        claim.than ? [...things, ...(await thingsOf(scene, claim.than))] : things,
        claim,
      );
    case "having":
      return [await tellParts(scene, things)];
    case "is":
      return [await describeThings(scene, things)];
  }
}

/** "Is the lamp the tallest?" is about all things, and "Is cup 2 the biggest?" may be too. */
async function checkRank(scene: Scene, things: readonly Thing[], rank: Condition): Promise<Reply> {
  const first = await select(scene, { ...anyThing(), conditions: [{ ...rank, isNegated: false }] });
  const isSo =
    (new Set([...things, ...first.things]).size === first.things.length) !== (rank.isNegated ?? false);
  return joined([reply([say(scene, isSo ? "yes" : "no")], things), await tellList(scene, first)]);
}

/** Whether what a question says of some things is so. */
export async function checkClaim(
  scene: Scene,
  things: readonly Thing[],
  phrase: NounPhrase,
  claim: readonly Condition[],
): Promise<Reply> {
  const [first] = claim;
  if (claim.length === 1 && first?.kind === "rank" && !first.than) return checkRank(scene, things, first);
  const evidence: Reply[] = [];
  for (const condition of claim) evidence.push(...(await evidenceFor(scene, things, condition)));
  // What counts as big is a matter of opinion, so the size is the answer.
  if (claim.some(({ kind }) => kind === "degree")) return joined(evidence);
  let [fitting, unsure]: (readonly Thing[])[] = [things, []];
  for (const condition of claim) {
    const sifted = await sift(scene, fitting ?? [], condition, phrase);
    [fitting, unsure] = [sifted.things, [...(unsure ?? []), ...sifted.unsure]];
  }
  if (unsure?.length)
    return {
      ...joined([reply([say(scene, "unsure", { things: namesOf(scene, unsure) })], things), ...evidence]),
      isUnknown: true,
    };
  const isNone = fitting?.length === 0;
  const verdict =
    fitting?.length === things.length
      ? ["yes" as const]
      : isNone
        ? ["no" as const]
        : phrase.determiner === "all"
          ? (["no", "some"] as const)
          : (["some"] as const);
  // A yes or no to "isn't it…" could be heard either way, so only the facts are given.
  const isPlain = !claim.some(({ isNegated }) => isNegated) || evidence.length === 0;
  const sentences = isPlain
    ? verdict.map((key) => say(scene, key, { things: namesOf(scene, fitting ?? []) }))
    : [];
  return joined([
    reply(sentences, things),
    ...evidence.filter(({ isUnknown }) => !isUnknown || first?.kind === "action"),
  ]);
}

/** "Are there more cups than chairs?", or "more than 3 cups". The counts are told too. */
export async function compareCounts(
  scene: Scene,
  subjects: readonly NounPhrase[],
  sign: 1 | -1,
): Promise<Reply> {
  const selections: Selection[] = [];
  for (const subject of subjects) selections.push(await select(scene, subject));
  const told = joined(selections.map((each) => tellCount(scene, each)));
  const isExact = (each: Selection) =>
    caveats(scene, each).length === 0 && !each.things.some((thing) => each.named.uncounted.has(thing));
  if (!selections.every(isExact)) return { ...told, isUnknown: true };
  const [count = 0, other = subjects[0]?.quantity ?? 0] = selections.map(({ things }) => countOf(things));
  return joined([reply([say(scene, sign * (count - other) > 0 ? "yes" : "no")]), told]);
}
