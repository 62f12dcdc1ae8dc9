import { runScheduled, type Task } from "../../scene/index.ts";
import type { Path, Stage, TimeCode } from "../../usd/index.ts";
import { cachedByTime, type Units } from "../describer/aspects/context.ts";
import type { Eye } from "../describer/aspects/spatial/types.ts";
import { createDescriber, type Describer } from "../describer/describer.ts";
import type { Narration } from "../types.ts";
import { answer } from "./answers/answer.ts";
import { durationOf, tellDuration } from "./answers/motion.ts";
import { cuesAbout } from "./answers/unknown-words.ts";
import { joined, type Reply, reply, say } from "./answers/wording.ts";
import { takeMoment } from "./grammar/moment.ts";
import { hasHead } from "./grammar/noun-phrase.ts";
import { isQuestion, parse } from "./grammar/parse.ts";
import { splitQuestions } from "./grammar/split.ts";
import { detailOf, kindOf, type SceneNames, tokensOf } from "./grammar/tokens.ts";
import type { Moment, NounPhrase, Question, Token } from "./grammar/types.ts";
import { loadLanguage } from "./language.ts";
import type { Scene, Span } from "./selection/scene.ts";
import { listThings, type Thing } from "./selection/things.ts";

export interface Answer {
  readonly answer: string;
  /** The objects that it is about. */
  readonly paths: readonly Path[];
  /** `none` means that we can't tell, and the answer says so. */
  readonly source: "scene" | "model" | "none";
}

export interface AskOptions {
  /** The start of the timeline unless set. A time in the question comes first. */
  readonly time?: TimeCode | undefined;
  /** The prim that "it" and "this" stand for. */
  readonly selection?: Path | null | undefined;
  /** Metric unless set. */
  readonly units?: Units | undefined;
}

interface Asker extends AskOptions {
  /** Where "me" is. The home view unless set. */
  readonly eye?: Eye | undefined;
}

interface Sources {
  readonly narration: Narration;
  readonly describer: Describer;
}

/** No question is longer, and the rest of one must not be dropped. */
const MAX_LENGTH = 300;
const MAX_PATHS = 1000;
const NO_NAMES: SceneNames = { words: new Set(), phrases: new Set() };

const lists = /* @__PURE__ */ cachedByTime(
  (): { found?: Promise<{ things: Thing[]; names: SceneNames }> } => ({}),
);

function* withNames(listing: Task<Thing[]>): Task<{ things: Thing[]; names: SceneNames }> {
  const things = yield* listing;
  const [words, phrases] = [new Set<string>(), new Set<string>()];
  for (const { names } of things) {
    yield;
    for (const name of names) {
      phrases.add(name.phrase);
      for (const word of name.words) words.add(word);
    }
  }
  return { things, names: { words, phrases } };
}

/** What was asked just before, in the same breath. */
interface Earlier {
  subject?: NounPhrase | undefined;
  /** It asked whether there is one, and none was found. */
  isEmpty?: boolean;
}

/** In "Is there a lamp, and where?" and "How many cups are red, and how many blue?", the second has the first's noun. */
function completed(question: Question, { subject: earlier }: Earlier): Question {
  const [subject] = question.subjects;
  if (!earlier || !subject || subject.words.length > 0) return question;
  if (!hasHead(earlier) && earlier.conditions.length === 0) return question;
  const isPronoun = subject.refersTo === "selection";
  if (subject.conditions.length === 0 && (isPronoun || !(subject.refersTo || subject.determiner)))
    return { ...question, subjects: [{ ...earlier, determiner: "the" }] };
  const isElided = isPronoun || (!subject.refersTo && question.topics.includes("count"));
  if (!isElided) return question;
  const conditions = [...(isPronoun ? earlier.conditions : []), ...subject.conditions];
  return { ...question, subjects: [{ ...earlier, conditions }] };
}

function spanOf(moment: Moment, narration: Narration, now: TimeCode): Span {
  const { start, timeCodesPerSecond } = narration.timeline;
  const secondsAt = (time: TimeCode) => (time - start) / timeCodesPerSecond;
  const duration = durationOf({ narration });
  if ("amount" in moment) {
    const [from = 0, to = 0] = [moment.amount, moment.until ?? moment.amount].map((each) =>
      moment.unit === "frame" ? secondsAt(each) : each,
    );
    return { from: moment.until === undefined ? from : Math.max(0, from), to };
  }
  if (moment.unit === "next") return { from: secondsAt(now), to: Infinity };
  const from =
    moment.unit === "now" ? secondsAt(now) : duration * { start: 0, middle: 0.5, end: 1 }[moment.unit];
  return { from, to: from };
}

async function replyTo(
  scene: Scene,
  tokens: readonly Token[],
  names: SceneNames,
  earlier: Earlier,
): Promise<Reply> {
  const isName = ({ text }: Token) =>
    names.phrases.has(text) || names.phrases.has(scene.vocabulary.singularOf(text));
  const question = parse(tokens, scene.vocabulary, isName);
  const cues = tokens.some(({ meaning }) => meaning === "ask:when") ? cuesAbout(scene, tokens) : undefined;
  if (cues) return cues;
  // The first answer has told "what" and "how" already.
  if (earlier.subject && tokens.every(({ meaning }) => /^ask:(what|how)$/.test(meaning))) return reply([]);
  if (!("misfit" in question)) {
    const whole = completed(question, earlier);
    // There is no "where" for a lamp that isn't there.
    if (earlier.isEmpty && whole !== question && !whole.topics.includes("count")) return reply([]);
    const told = await answer(scene, whole);
    Object.assign(earlier, {
      subject: whole.subjects[0],
      isEmpty: told.prims.length === 0 && whole.topics.join() === "exists",
    });
    return told;
  }
  const word = question.misfit.typed;
  return reply([say(scene, word ? "wordNotUnderstood" : "notUnderstood", { word })], [], true);
}

/** Whether some text is plainly a question, and so no search. It reads nothing of the scene. */
export async function readsAsQuestion(text: string, lang: string): Promise<boolean> {
  const { vocabulary } = await loadLanguage(lang);
  return /\S\s*[?？]\s*$/.test(text) || isQuestion(tokensOf(text.slice(0, MAX_LENGTH), vocabulary, NO_NAMES));
}

async function answerOne(
  { narration, describer }: Sources,
  text: string,
  options: Asker,
  earlier: Earlier,
): Promise<Reply> {
  const language = await loadLanguage(narration.lang);
  const { context, spatial } = describer;
  const { start, timeCodesPerSecond } = narration.timeline;
  const plain = text.length > MAX_LENGTH ? [] : tokensOf(text, language.vocabulary, NO_NAMES);
  if (plain.length === 0) return reply([language.sentences.text("notUnderstood")], [], true);
  const units = plain.find((token) => kindOf(token) === "units");
  const now = options.time ?? start;
  const asked = takeMoment(plain);
  const moment = asked && spanOf(asked, narration, now);
  const isOutside =
    moment !== undefined &&
    asked?.unit !== "now" &&
    (moment.from < 0 || moment.from > durationOf({ narration }));
  const time = moment === undefined || isOutside ? now : start + moment.from * timeCodesPerSecond;

  await describer.prepare();
  await spatial.prepare(time);
  const listed = lists(context, time);
  listed.found ??= runScheduled(
    withNames(listThings(describer, narration, language.vocabulary, time)),
    context.scheduler,
  );
  const { things, names } = await listed.found;
  const selection = options.selection ? context.stage.primAt(options.selection) : undefined;
  const layout = spatial.layoutAt(time);
  const scene: Scene = {
    ...language,
    describer,
    narration,
    time,
    moment,
    units: units && detailOf<Units>(units),
    eye: options.eye,
    selection,
    layout,
    things,
    notes: new Set(),
  };
  const told = isOutside
    ? { ...tellDuration(scene), isUnknown: true }
    : await replyTo(scene, tokensOf(text, language.vocabulary, names), names, earlier);
  return { ...told, sentences: [...scene.notes, ...told.sentences] };
}

/** Answers from a describer's measurements. */
export async function answerFrom(sources: Sources, text: string, asker: Asker): Promise<Answer> {
  const { vocabulary } = await loadLanguage(sources.narration.lang);
  const questions =
    text.length > MAX_LENGTH ? [text] : splitQuestions(text, (each) => tokensOf(each, vocabulary, NO_NAMES));
  const [replies, earlier]: [Reply[], Earlier] = [[], {}];
  for (const question of questions) {
    // In "Where is the lamp, and what is near it?", "it" is what the first answer was about.
    const [only, other] = new Set(replies.at(-1)?.prims);
    const selection = only?.parent && !other ? only.path : asker.selection;
    replies.push(await answerOne(sources, question, { ...asker, selection }, earlier));
  }
  const { sentences, prims } = joined(replies);
  return {
    answer: sentences.join(" "),
    paths: [...new Set(prims)]
      .filter(({ parent }) => parent)
      .slice(0, MAX_PATHS)
      .map(({ path }) => path),
    source: replies.some(({ isUnknown }) => isUnknown) ? "none" : "scene",
  };
}

const describers = new WeakMap<Narration, Partial<Record<Units, Describer>>>();

/** Answers a question about a stage, in the narration's language. Not knowing is no error. */
export async function ask(
  stage: Stage,
  narration: Narration,
  question: string,
  options: AskOptions = {},
): Promise<Answer> {
  if (typeof question !== "string")
    throw new TypeError('ask() needs a question, such as "What is on the table?".');
  const { units = "metric", selection } = options;
  if (selection && !stage.primAt(selection))
    throw new RangeError(`ask() was given the selection ${selection}, which is not in the stage.`);
  // Reading the cues refuses a stage that is over a limit.
  void narration.cues;
  const known = describers.get(narration) ?? {};
  describers.set(narration, known);
  known[units] ??= createDescriber(stage, narration, { units });
  return answerFrom({ narration, describer: known[units] }, question, options);
}
