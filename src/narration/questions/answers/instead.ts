import { isDefinite } from "../grammar/noun-phrase.ts";
import type { NounPhrase, Question } from "../grammar/types.ts";
import { onlyThing } from "../selection/main-things.ts";
import { UnknownWords } from "../selection/referents.ts";
import { CannotTell, type Scene } from "../selection/scene.ts";
import { thingsOf } from "../selection/select.ts";
import type { Thing } from "../selection/things.ts";
import { tellColour, tellParts, tellShape } from "./appearance.ts";
import { mentions, tellUnknown } from "./unknown-words.ts";
import { joined, namesOf, type Reply, reply, say, subjectOf } from "./wording.ts";

const thingsOrNone = (scene: Scene, phrase: NounPhrase) =>
  thingsOf(scene, phrase).catch((error): Thing[] => {
    if (error instanceof UnknownWords || error instanceof CannotTell) return [];
    throw error;
  });

/** The measured sentences that have some words: no name may count a car's wheels or a room's walls. */
async function measuredAbout(scene: Scene, { words }: UnknownWords, shape: Reply): Promise<string[]> {
  const { text } = await scene.describer.overview(scene.time, { motion: false });
  // Later sentences compare sizes with things that aren't there. A name in the first is no measurement.
  const [first = ""] = text.split(/(?<=\.)\s/);
  const isName = mentions(scene, words)(scene.narration.scene.label.text);
  return [...(shape.isUnknown ? [] : shape.sentences), ...(isName ? [] : [first])].filter(
    mentions(scene, words),
  );
}

/** Says which words no name has, and then what is known of the thing that they were asked about. */
export async function tellInstead(scene: Scene, error: UnknownWords, question: Question): Promise<Reply> {
  const { phrase, words } = error;
  const word = words.map(({ typed, text }) => typed || text).join(" ");
  const told = words.length > 0 ? tellUnknown(scene, error, question) : undefined;
  if (told && (!told.isUnknown || error.things.length > 0)) return told;

  const [subject] = question.subjects;
  const whole = phrase.conditions.find((each) => each.kind === "partOf");
  // In "Is it curved?" the word is no noun.
  const isAdjective =
    !phrase.determiner && question.claim.some((each) => each.kind === "is" && each.other === phrase);
  const owner = isAdjective ? subject : whole?.kind === "partOf" ? whole.other : undefined;
  const things = owner ? await thingsOrNone(scene, owner) : [onlyThing(scene) ?? []].flat();
  const shape = await tellShape(scene, things);
  const unknown = (replies: readonly Reply[]): Reply => ({ ...joined(replies), isUnknown: true });
  const known = (each: Reply) => (each.isUnknown ? [] : [each]);
  if (isAdjective && things.length > 0)
    return unknown([
      reply([say(scene, "unknownWord", { word, things: namesOf(scene, things) })]),
      ...known(shape),
    ]);

  const measured = told ? await measuredAbout(scene, error, shape) : [];
  if (measured.length > 0)
    return reply([say(scene, "measured", { word, words: measured.join(" ") })], things, true);
  const first = told ?? reply([say(scene, "noParts", subjectOf(scene, things))], things);
  if (things.length !== 1 || (!owner && !isDefinite(phrase))) return unknown([first]);
  if (question.topics.includes("colour")) {
    const [colour] = known(await tellColour(scene, things));
    return unknown([
      first,
      ...(colour ? [reply([say(scene, "asWhole", { words: colour.sentences.join(" ") })], things)] : []),
    ]);
  }
  const parts = told && owner && things[0]?.parts[1] ? [await tellParts(scene, things)] : [];
  const form = { ...shape, sentences: shape.sentences.slice(0, 1) };
  return unknown([first, ...(parts.length > 0 ? parts : owner ? known(form) : [])]);
}
