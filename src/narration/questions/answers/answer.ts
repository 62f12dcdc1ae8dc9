import { anyThing, hasHead } from "../grammar/noun-phrase.ts";
import type { Condition, NounPhrase, Question } from "../grammar/types.ts";
import { onlyThing } from "../selection/main-things.ts";
import { UnknownWords } from "../selection/referents.ts";
import { CannotTell, type Scene } from "../selection/scene.ts";
import { originsOf, plainly, type Selection, select, sift, thingsOf } from "../selection/select.ts";
import type { Thing } from "../selection/things.ts";
import { describeThings, tellColour, tellMaterial, tellParts, tellShape } from "./appearance.ts";
import { checkClaim, compareCounts } from "./claims.ts";
import { tellInstead } from "./instead.ts";
import { caveats, tellCount, tellExistence, tellList, tellMeasures } from "./lists.ts";
import { durationOf, tellDuration, tellHappenings, tellMotion, tellTiming } from "./motion.ts";
import { tellArrangement, tellDistance, tellPlace } from "./place.ts";
import { tellSceneSize, tellSize } from "./size.ts";
import { cuesWith } from "./unknown-words.ts";
import { describeScene, tellAuthor, tellLicence, tellTitle, tellView } from "./whole-scene.ts";
import { joined, namesOf, type Reply, reply, say, subjectOf, withSentences } from "./wording.ts";

type Topic = Question["topics"][number];

const OF_ONE_THING = /^(describe|colour|shape|material|where|size|height|width|length|depth)$/;

/** Whether a phrase is about no object in particular. With nothing selected, "it" and "this" are the scene. */
function isWholeScene(scene: Scene, phrase: NounPhrase): boolean {
  const { refersTo, conditions, words } = phrase;
  return conditions.length === 0 && words.length === 0 && (refersTo !== "selection" || !scene.selection);
}

/** The answer where the question names no object. Undefined where it needs one, or is about each. */
function aboutScene(scene: Scene, topic: Topic, phrase: NounPhrase): Reply | Promise<Reply> | undefined {
  // "What colour?" alone is about the selection.
  const isOfSelection = scene.selection !== undefined && !phrase.refersTo && !phrase.determiner;
  switch (topic) {
    case "describe":
      return isOfSelection ? undefined : describeScene(scene);
    case "name":
      return tellTitle(scene);
    case "happens":
      return tellHappenings(scene);
    case "when":
      return phrase.refersTo === "selection"
        ? undefined
        : phrase.refersTo
          ? tellDuration(scene)
          : tellHappenings(scene);
    case "duration":
      return tellDuration(scene);
    case "length":
      return phrase.refersTo === "animation" || (durationOf(scene) > 0 && !isOfSelection)
        ? tellDuration(scene)
        : isOfSelection
          ? undefined
          : tellSceneSize(scene, topic);
    case "size":
    case "height":
    case "width":
    case "depth":
      return isOfSelection || phrase.determiner === "all" ? undefined : tellSceneSize(scene, topic);
    case "exists":
      return phrase.refersTo === "animation"
        ? joined([reply([say(scene, durationOf(scene) > 0 ? "yes" : "no")]), tellDuration(scene)])
        : undefined;
    default:
      return undefined;
  }
}

async function tellApart(scene: Scene, [subject = anyThing(), other]: readonly NounPhrase[]): Promise<Reply> {
  const things = await thingsOf(
    scene,
    hasHead(subject) || subject.conditions.length > 0 ? subject : { ...subject, refersTo: "selection" },
  );
  if (!other && things.length > 1) return tellDistance(scene, things, things);
  const isSelected = things.some(({ prim }) => prim === scene.selection);
  const origins = await originsOf(
    scene,
    other ?? (isSelected ? { ...anyThing(), refersTo: "viewer" } : undefined),
  );
  return tellDistance(
    scene,
    things,
    origins.things,
    origins.things.length > 0 ? undefined : origins.boxes[0],
  );
}

/** "Which is taller, the lamp or the vase?" */
async function chooseBetween(
  scene: Scene,
  subjects: readonly NounPhrase[],
  rank: Condition & { kind: "rank" },
): Promise<Reply> {
  const things: Thing[] = [];
  for (const subject of subjects)
    things.push(
      ...(await thingsOf(scene, {
        ...subject,
        conditions: subject.conditions.filter((each) => each !== rank),
      })),
    );
  const first = await sift(scene, things, rank, anyThing());
  if (first.unsure.length > 0)
    throw new CannotTell(say(scene, "unsure", { things: namesOf(scene, first.unsure) }), things);
  const values = {
    ...subjectOf(scene, first.things),
    nth: rank.nth ?? 1,
    scale: rank.scale,
    sign: rank.sign > 0 ? "more" : "less",
  };
  return joined([
    reply([say(scene, "ranked", values)], first.things),
    ...(await tellMeasures(scene, things, rank)),
  ]);
}

async function tellProperty(
  scene: Scene,
  topic: Topic,
  selection: Selection,
  claim: readonly Condition[],
): Promise<Reply> {
  const things = selection.things.length > 0 ? selection.things : selection.hidden;
  if (things.length === 0)
    return reply(
      selection.unsure.length > 0
        ? caveats(scene, selection)
        : [say(scene, hasHead(selection.phrase) ? "noSuchThing" : "nothingSeparate")],
      selection.unsure,
      true,
    );
  const told = async (): Promise<Reply> => {
    switch (topic) {
      case "check":
        return checkClaim(scene, things, selection.phrase, claim);
      case "colour":
        return tellColour(scene, things);
      case "shape":
        return tellShape(scene, things);
      case "material":
        return tellMaterial(scene, things);
      case "parts":
        return tellParts(scene, things);
      case "where":
        return tellPlace(scene, things);
      case "arrangement":
        return tellArrangement(scene, things);
      case "name":
        return reply([say(scene, "list", { things: namesOf(scene, things) })], things);
      case "size":
      case "height":
      case "width":
      case "length":
      case "depth":
        return tellSize(scene, things, topic);
      default:
        return describeThings(scene, things);
    }
  };
  return withSentences(
    await told(),
    caveats(scene, { ...selection, hidden: [] }).slice(0, selection.unsure.length > 0 ? 1 : 0),
  );
}

async function aboutSubject(
  scene: Scene,
  topic: Topic,
  given: NounPhrase,
  question: Question,
): Promise<Reply> {
  const whole = isWholeScene(scene, given) ? await aboutScene(scene, topic, given) : undefined;
  if (whole) return whole;
  const isListing = topic === "list" || topic === "count" || topic === "exists";
  const isUnsaid = !hasHead(given) && given.conditions.length === 0 && !given.determiner && !isListing;
  const isOfOne = /^(colour|shape|material)$/.test(topic) && onlyThing(scene) !== undefined;
  const phrase: NounPhrase =
    isUnsaid && (scene.selection || isOfOne) ? { ...given, refersTo: "selection" } : given;
  const action = phrase.conditions.find((each) => each.kind === "action");
  // "When does it move?" and "Where does it go?" ask about the action, which doesn't narrow the subject.
  if (
    ["happens", "when", "duration"].includes(topic) ||
    (action && hasHead(phrase) && ["where", "distance", "length"].includes(topic))
  ) {
    if (action?.isNegated) throw new CannotTell(say(scene, "notUnderstood"));
    if (action && !hasHead(phrase)) return tellList(scene, await select(scene, phrase));
    const things = await thingsOf(scene, {
      ...phrase,
      determiner: "the",
      conditions: phrase.conditions.filter((each) => each !== action),
    });
    const told = await tellMotion(scene, things, action?.value, cuesWith(scene, phrase.words));
    const isOfTime = topic === "when" || topic === "duration" || topic === "length";
    return isOfTime
      ? { ...told, sentences: [...tellTiming(scene, things, action?.value), ...told.sentences] }
      : told;
  }
  if (
    topic === "check" &&
    isWholeScene(scene, phrase) &&
    question.claim.every(({ kind }) => kind === "action" || kind === "state") &&
    !onlyThing(scene)
  )
    return tellExistence(scene, await select(scene, { ...anyThing(), conditions: [...question.claim] }));
  if (isWholeScene(scene, phrase) && (topic === "parts" || (isListing && hasHead(phrase))))
    return (topic === "count" ? tellCount : tellList)(scene, await select(scene, anyThing()));
  const only = topic === "check" && phrase.refersTo === "scene" && onlyThing(scene);
  const selection = await select(
    scene,
    only && !scene.selection ? { ...phrase, refersTo: "selection" } : phrase,
  );
  if (topic === "count") return tellCount(scene, selection);
  if (topic === "exists") return tellExistence(scene, selection);
  return topic === "list"
    ? tellList(scene, selection)
    : tellProperty(scene, topic, selection, question.claim);
}

async function aboutTopic(scene: Scene, topic: Topic, question: Question): Promise<Reply> {
  const { subjects } = question;
  const [subject = anyThing()] = subjects;
  const rank = [...question.claim, ...subjects.flatMap(({ conditions }) => conditions)].find(
    (each) => each.kind === "rank",
  );
  if (topic === "why") return reply([say(scene, "unanswerable")], [], true);
  if (topic === "help") return reply([say(scene, "help")], [], true);
  if (topic === "author")
    return tellAuthor(scene, !isWholeScene({ ...scene, selection: undefined }, subject));
  if (topic === "licence") return tellLicence(scene);
  if (topic === "view") return tellView(scene);
  if (topic === "more" || topic === "fewer") return compareCounts(scene, subjects, topic === "more" ? 1 : -1);
  if (topic === "distance" && !subject.conditions.some(({ kind }) => kind === "action"))
    return tellApart(scene, subjects);
  if (subjects.length > 1 && rank && !rank.than && /^(list|check|size)$/.test(topic))
    return chooseBetween(scene, subjects, rank);
  const replies: Reply[] = [];
  for (const each of subjects)
    replies.push(
      await aboutSubject(scene, topic, each, question).catch((error) => recovered(scene, error, question)),
    );
  return { ...joined(replies), isUnknown: replies.some(({ isUnknown }) => isUnknown) };
}

async function recovered(scene: Scene, error: unknown, question: Question): Promise<Reply> {
  if (error instanceof UnknownWords) {
    const told = await tellInstead(scene, error, question);
    const { things, phrase, words } = error;
    const [topic = "list"] = question.topics;
    const isAsked =
      words === phrase.words && phrase === question.subjects[0] && phrase.conditions.length === 0;
    if (!isAsked || things.length !== 1 || !OF_ONE_THING.test(topic)) return told;
    // "The portal" may well be the one "Portal circle", and the answer names it.
    const similar = { phrase, things, unsure: [], hidden: [], named: plainly(things) };
    return { ...joined([told, await tellProperty(scene, topic, similar, [])]), isUnknown: true };
  }
  if (error instanceof CannotTell) return reply([error.message], error.things, true);
  throw error;
}

export async function answer(scene: Scene, question: Question): Promise<Reply> {
  let { topics, subjects } = question;
  // "How many parts has the table?" counts the things that are part of it.
  if (topics.includes("count") && topics.includes("parts")) {
    const partsOf = (other: NounPhrase): NounPhrase => ({
      ...anyThing(),
      conditions: isWholeScene(scene, other) ? [] : [{ kind: "partOf", other }],
    });
    [topics, subjects] = [["count"], subjects.map(partsOf)];
  }
  const replies: Reply[] = [];
  for (const topic of topics)
    replies.push(
      await aboutTopic(scene, topic, { ...question, subjects }).catch((error) =>
        recovered(scene, error, question),
      ),
    );
  return joined(replies);
}
