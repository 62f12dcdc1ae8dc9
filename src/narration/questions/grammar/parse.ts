import type { Topic } from "../../../i18n/question-words.ts";
import { Clause } from "./clause.ts";
import { takeMoment } from "./moment.ts";
import { hasHead, isDefinite } from "./noun-phrase.ts";
import {
  readEnds,
  readHasOnIt,
  readMiddleOf,
  readNouns,
  readOnScreen,
  readOr,
  readOrdinals,
  readParts,
  readPas,
  readProportions,
  readQue,
} from "./readings.ts";
import { detailOf, kindOf } from "./tokens.ts";
import type { Condition, NounPhrase, Question, Token } from "./types.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** The words that only mark a question, where another says what it is about. */
const VAGUE: readonly Topic[] = ["what", "who", "how"];
const PROPERTIES: readonly Topic[] = [
  "parts",
  "colour",
  "shape",
  "material",
  "size",
  "height",
  "width",
  "length",
];
const OPENERS = ["be", "do", "have", "there", "whether"];

/** In the first of each pair, the second adds nothing: "Combien mesure…", "Quelle taille fait…". */
function outweighs(topic: Topic, other: Topic): boolean {
  if (VAGUE.includes(other)) return !VAGUE.includes(topic);
  if (other === "describe" || other === "name") return !VAGUE.includes(topic) && topic !== "describe";
  if (other === "happens") return ![...VAGUE, "describe", "name", "when"].includes(topic);
  if (other === "count")
    return !["what", "who", "how", "parts", "describe", "name", "where", "view"].includes(topic);
  if (other === "size") return ["height", "width", "length", "depth"].includes(topic);
  return false;
}

const has = ({ conditions }: NounPhrase, kind: Condition["kind"]) =>
  conditions.some((each) => each.kind === kind);

/** What "what" or "how" alone asks for. */
function vagueTopic(
  topic: Topic,
  { subject, asksAction, stranded, subjects, hasSubject }: Clause,
): Question["topics"][number] {
  if (asksAction || (topic === "how" && has(subject, "action"))) return "happens";
  if (stranded && hasHead(subject)) return "where";
  const isNamedAlone =
    subjects.length === 1 && isDefinite(subject) && !has(subject, "rank") && !has(subject, "action");
  if (!hasHead(subject) && subject.conditions.length === 0 && !hasSubject) return "describe";
  if (isNamedAlone && hasHead(subject) && subject.determiner !== "all") return "describe";
  return topic === "how" ? "why" : "list";
}

/** Whether the words can only be a question. "Lower deck" and "car parts" may be searches. */
export function isQuestion(tokens: readonly Token[]): boolean {
  const [first] = tokens;
  const asks = (token: Token) => /^(ask|more|less)$/.test(kindOf(token));
  if (!first) return false;
  if (tokens.length > 2) return OPENERS.includes(first.meaning) || tokens.some(asks);
  if (kindOf(first) !== "ask")
    return tokens.every((token) => /^(the|more|less|number|time)$/.test(kindOf(token))) && tokens.some(asks);
  return (
    first.text.includes(" ") ||
    (tokens.length > 1 && /what|who|why|how|where|when|describe/.test(first.meaning))
  );
}

/** The question that some tokens ask, or else the token that stands in the way. */
export function parse(
  given: readonly Token[],
  { isHeadFirst, person, ordinals, meanings }: Vocabulary,
  isName: (token: Token) => boolean,
): Question | { readonly misfit: Token } {
  const tokens = given.filter((token) => kindOf(token) !== "units");
  takeMoment(tokens);
  readOrdinals(tokens, ordinals);
  readNouns(tokens, isName);
  readParts(tokens, meanings);
  readMiddleOf(tokens);
  readOnScreen(tokens, meanings, isName);
  readProportions(tokens);
  readHasOnIt(tokens);
  if (isHeadFirst) for (const read of [readOr, readQue, readPas]) read(tokens);
  const asked = [...new Set(tokens.filter((token) => kindOf(token) === "ask").map(detailOf<Topic>))];
  if (asked.includes("distance")) readEnds(tokens);
  // In "What parts does it have?" the verb only links the subject to what is asked.
  if (asked.some((topic) => PROPERTIES.includes(topic)))
    for (const [i, token] of tokens.entries())
      if (token.meaning === "have") tokens[i] = { ...token, meaning: "be" };
  // One place in a ranking is told, so "the three tallest" must not pass for "the tallest".
  const several = tokens.find(
    (token, i) =>
      kindOf(token) === "number" &&
      tokens[i - 1]?.meaning !== "word" &&
      /^(more|less)$/.test(kindOf(tokens[i + 1])),
  );
  if (several) return { misfit: several };
  const opensWithVerb = OPENERS.includes(tokens[0]?.meaning ?? "");
  const same = tokens.find(({ meaning }) => meaning === "same");
  let topics: Question["topics"] = asked.filter(
    (topic) => !asked.some((each) => each !== topic && outweighs(each, topic)),
  );
  // In "the colour of the vase" the article is the colour's.
  const clause = new Clause(
    tokens.filter(
      (token, i) => !(/^(the|a|its)$/.test(token.meaning) && /^(ask|same)$/.test(kindOf(tokens[i + 1]))),
    ),
    isHeadFirst,
    asked.length > 0,
  );
  const { subjects, subject, trailing } = clause;
  if (clause.misfit) return { misfit: clause.misfit };
  if (same && (asked.includes("what") || asked.includes("count"))) return { misfit: same };
  if (
    tokens.some(({ meaning }, i) => meaning === "its" && kindOf(tokens[i + 1]) === "ask") &&
    !hasHead(subject)
  )
    Object.assign(subject, { refersTo: "selection", isPlural: tokens.some(({ isPlural }) => isPlural) });
  if (asked.includes("who") && !asked.includes("author") && subject.words.length === 0) {
    const selection = subject.refersTo === "selection";
    if (!selection)
      Object.assign(subject, {
        refersTo: undefined,
        determiner: "a",
        words: [{ meaning: "word", text: person, typed: person }],
      });
  }

  const isBareNoun = hasHead(subject) && !subject.determiner && opensWithVerb;
  const isYesNo = asked.length === 0 && (opensWithVerb || trailing.some(({ isAfterVerb }) => isAfterVerb));
  const isCheck =
    isYesNo && !clause.isExistential && (isDefinite(subject) || isBareNoun) && trailing.length > 0;
  const afterVerb = trailing.filter(({ isAfterVerb }) => isAfterVerb);
  // With no verb between, as in "Is the cup on the floor white?", the last thing said is what is asked.
  const run = trailing.slice(
    trailing.findLastIndex((each) => !/colour|shade|side/.test(each.condition.kind)) + 1,
  );
  const claimed = !isCheck
    ? []
    : clause.hasAlternatives && afterVerb.length === 0 && run.length === 0
      ? trailing
      : afterVerb.length > 0
        ? afterVerb
        : run.length > 0
          ? run
          : trailing.slice(-1);
  const claim: Condition[] = [];
  for (const each of trailing) {
    const { condition, owner } = each;
    if (claimed.includes(each) && (owner === subject || each === claimed[0] || clause.hasAlternatives))
      claim.push(condition);
    // "How many cups and plates are white?"
    else if (subjects.includes(owner) && (each.isAfterVerb || condition.kind === "rank"))
      for (const { conditions } of subjects) conditions.push(condition);
    else owner.conditions.push(condition);
  }

  // "Which parts move?" asks for things, and not for their parts.
  if (topics.includes("parts") && !hasHead(subject) && subject.conditions.length > 0)
    topics = topics.length > 1 ? topics.filter((topic) => topic !== "parts") : ["list"];
  const [first] = asked;
  if (first && topics.every((topic) => VAGUE.includes(topic as Topic))) topics = [vagueTopic(first, clause)];
  else if (clause.stranded && !topics.includes("where"))
    return { misfit: given.findLast((token) => kindOf(token) === "relation") as Token };
  else if (isCheck) topics = [clause.hasAlternatives || same ? topicOf(claim) : "check"];
  else if (!first)
    topics = [isYesNo || clause.isExistential || subject.determiner === "a" ? "exists" : "list"];
  const amount = tokens.find((token) => kindOf(token) === "amount");
  const isCompared = subjects.length === 2 || (subjects.length === 1 && subject.quantity !== undefined);
  if (amount && (!isCompared || !/^(exists|list|count)$/.test(topics.join()))) return { misfit: amount };
  if (amount)
    topics = [asked.length > 0 || clause.hasAlternatives ? "count" : detailOf<"more" | "fewer">(amount)];
  return { topics, subjects, claim };
}

/** "Is it red or blue?" takes no yes or no: it asks for the colour. */
function topicOf([first]: readonly Condition[]): Topic {
  switch (first?.kind) {
    case "colour":
    case "shade":
      return "colour";
    case "shape":
      return "shape";
    case "side":
    case "relation":
      return "where";
    case "degree":
    case "rank":
      return "size";
    case "action":
      return "happens";
    default:
      return "describe";
  }
}
