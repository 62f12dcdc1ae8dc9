import { mayBeIncomplete } from "../../describer/objects/incomplete-prims.ts";
import { stemOf, wordsOf } from "../../search/terms.ts";
import type { Cue } from "../../types.ts";
import type { Question, Token } from "../grammar/types.ts";
import { isIdentified, isStandalone, termsFor } from "../selection/nouns.ts";
import type { UnknownWords } from "../selection/referents.ts";
import type { Scene } from "../selection/scene.ts";
import type { Thing } from "../selection/things.ts";
import { tellCues } from "./motion.ts";
import { closed, namesOf, type Reply, reply, say } from "./wording.ts";

const MAX_MENTIONS = 2;
const MAX_READ = 20_000;

/** Whether every object has a name that says what it is, so that what isn't named isn't there. */
export function areAllNamed(scene: Scene): boolean {
  const { things, describer } = scene;
  const leaves = things.filter(({ box, parts }) => box && parts.length === 0);
  return (
    leaves.length > 1 &&
    leaves.every((leaf) => isIdentified(scene, leaf)) &&
    !mayBeIncomplete(describer.context.stage.pseudoRoot)
  );
}

/** A test of whether a text has all of some words, in any form. */
export function mentions(scene: Scene, words: readonly Token[]): (text: string) => boolean {
  const wanted = words
    .flatMap(({ text }) => text.split(" "))
    .map((word) => [...termsFor(scene, word).exact].map(stemOf));
  return (text) => {
    const stems = new Set(wordsOf(text).map(stemOf));
    return wanted.every((forms) => forms.some((form) => stems.has(form)));
  };
}

/** The author's cues that have all of some words. */
export function cuesWith(scene: Scene, words: readonly Token[]): Cue[] {
  const hasAll = mentions(scene, words);
  const cues = words.length > 0 ? scene.narration.cues.slice(0, MAX_READ) : [];
  return cues.filter(({ text, speaker }) => hasAll(`${speaker.text} ${text}`));
}

/** The cues that have every telling word of a question: "When does the fog roll in?" */
export function cuesAbout(scene: Scene, tokens: readonly Token[]): Reply | undefined {
  if (tokens.some(({ meaning }) => meaning === "not" || meaning === "action:move")) return undefined;
  const cues = cuesWith(
    scene,
    tokens.filter(({ meaning }) => /^(word|action|colour|side|number)/.test(meaning)),
  );
  return cues.length > 0 ? tellCues(scene, cues) : undefined;
}

/** What the author wrote may tell what no name does. It is quoted, and no conclusion is drawn from it. */
function quotes(scene: Scene, words: readonly Token[], among: readonly Thing[]) {
  const hasAll = mentions(scene, words);
  const found: { thing: Thing; sentence: string }[] = [];
  for (const thing of among.slice(0, MAX_READ)) {
    const { description, details } = scene.narration.words(thing.prim, scene.time);
    const text = [description, ...details.map((detail) => detail.description)].find(
      (each) => each && hasAll(each.text),
    );
    if (!text || found.some((each) => each.thing.prim === thing.prim)) continue;
    const who = scene.describer.objectIndex.refer(thing.prim);
    if (
      found.push({ thing, sentence: say(scene, "mentioned", { who, words: closed(text.text) }) }) ===
      MAX_MENTIONS
    )
      break;
  }
  return found;
}

/** Says which words of a question the scene's names lack. */
export function tellUnknown(
  scene: Scene,
  { words, phrase, things }: UnknownWords,
  question: Question,
): Reply {
  const word = words.map(({ typed, text }) => typed || text).join(" ");
  const isNoun = words === phrase.words;
  const found = quotes(scene, words, isNoun ? scene.things : things);
  const [sentences, quoted] = [found.map(({ sentence }) => sentence), found.map(({ thing }) => thing)];
  // "Does the keeper wave?"
  const cues = isNoun ? [] : cuesWith(scene, phrase.words);
  if (cues.length > 0) return tellCues(scene, cues);
  if (things.length > 0) {
    const first = say(scene, isNoun ? "unnamedSimilar" : "unknownWord", {
      word,
      things: namesOf(scene, things),
    });
    return found.length > 0 && !isNoun
      ? reply(sentences, quoted)
      : reply([first, ...sentences], [...things, ...quoted], true);
  }
  if (found.length > 0) return reply([say(scene, "unnamed", { word }), ...sentences], quoted);
  const noun = (scene.vocabulary.isHeadFirst ? words[0] : words.at(-1))?.text ?? "";
  if (!areAllNamed(scene) || !isStandalone(scene, noun))
    return reply([say(scene, "unnamedUnsure", { word })], [], true);
  const isAskedOf = question.subjects.length === 1 && question.subjects[0] === phrase;
  const [topic] = question.topics;
  const isAnswer = isAskedOf && (topic === "exists" || topic === "count" || topic === "list");
  return reply(
    [say(scene, isAnswer && topic === "exists" ? "unnamedNo" : "unnamed", { word })],
    [],
    !isAnswer,
  );
}
