import { type Judged, judge } from "./judge/judge.ts";
import { PLAINLY_SEEN } from "./judge/lists.ts";
import { KINDS, type Kind, type Utterance } from "./judge/verdict.ts";
import { listen } from "./listen.ts";
import { isRelated } from "./truth/relations.ts";
import { sightingsFrom } from "./truth/sight.ts";
import { isShown, type Thing, type World } from "./truth/world.ts";

/** How many facts of a kind there were to tell, and how many were told. */
export interface Coverage {
  readonly kind: Kind | "answer";
  readonly facts: number;
  readonly told: number;
}

/** A set of like things is one fact, so that a crowd doesn't outweigh the rest. */
const oneOfEach = (things: readonly Thing[], { arrangements }: World) => [
  ...new Map(
    things.map((thing) => [arrangements.find(({ members }) => members.includes(thing)) ?? thing, thing]),
  ).values(),
];

export function coverageOf(world: World, heard: readonly Utterance[], judged: readonly Judged[]): Coverage[] {
  const objects = world.things.filter((thing) => isShown(thing) && !thing.isSetting);
  const described = objects.filter((thing) => heard.some(({ subject }) => subject === thing));
  const hasRelation = (a: Thing) =>
    (["on", "inside", "under", "above", "beside"] as const).some((relation) =>
      objects.some((b) => isRelated(a, relation, b, "plainly")),
    );
  const from = (source: Utterance["source"]) => heard.filter((each) => each.source === source);
  const measure = (kind: Kind, facts: readonly object[], utterances: readonly Utterance[]): Coverage => {
    const verdicts = judged.filter(
      (each) => each.kind === kind && each.isTrue && utterances.includes(each.utterance),
    );
    const told = new Set(verdicts.flatMap(({ tells }) => tells));
    return { kind, facts: facts.length, told: facts.filter((fact) => told.has(fact)).length };
  };
  const inView = (utterance: Utterance) => {
    const seen = utterance.viewpoint && sightingsFrom(utterance.viewpoint, world);
    const plain = objects.filter((thing) => (seen?.get(thing)?.share ?? 0) > PLAINLY_SEEN);
    return measure("view", oneOfEach(plain, world), [utterance]);
  };
  const isAnswered = (answer: Utterance) => {
    const own = judged.filter(({ utterance }) => utterance === answer);
    return !answer.isUnsure && own.some(({ isTrue, kind }) => isTrue && kind === answer.question?.kind);
  };
  return [
    measure("count", oneOfEach(objects, world), from("overview")),
    ...KINDS.filter((kind) => ["colour", "size", "shape", "place"].includes(kind)).map((kind) =>
      measure(kind, oneOfEach(described, world), from("description")),
    ),
    measure("relation", oneOfEach(described, world).filter(hasRelation), from("description")),
    measure(
      "arrangement",
      world.arrangements.filter(({ kind }) => kind !== "scatter"),
      [...from("overview"), ...from("description")],
    ),
    measure(
      "motion",
      world.things.flatMap(({ motions = [] }) => motions),
      from("cue"),
    ),
    ...from("view").map(inView),
    { kind: "answer", facts: from("answer").length, told: from("answer").filter(isAnswered).length },
  ];
}

/** Every fourth scene is heard in French. */
export async function scoreScene(seed: number) {
  const lang = seed % 4 === 0 ? "fr" : "en";
  const { truth, heard } = await listen(seed, lang);
  const judged = heard.flatMap((utterance) => judge(utterance, truth, lang));
  return { judged, coverage: coverageOf(truth.world, heard, judged) };
}

export function faultOf(seed: number, { utterance, sentence, truth, kind }: Judged): string {
  const { source, question, subject } = utterance;
  const about = question
    ? ` to “${question.text}”`
    : subject
      ? ` of the ${subject.noun ?? "unnamed thing"}`
      : "";
  return `Seed ${seed}, ${kind}, ${source}${about}: “${sentence}” The truth: ${truth}`;
}
