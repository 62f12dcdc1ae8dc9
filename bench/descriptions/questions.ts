import { isTravel } from "./judge/motions.ts";
import type { Question } from "./judge/verdict.ts";
import { SMALL_NOUNS } from "./truth/generate.ts";
import type { Random } from "./truth/random.ts";
import { type Relation, relatedTo } from "./truth/relations.ts";
import { isShown, shapeOf, type Thing, type World } from "./truth/world.ts";

const PHRASES: readonly (readonly [Relation, string])[] = [
  ["on", "on"],
  ["inside", "in"],
  ["under", "under"],
  ["above", "above"],
  ["near", "near"],
  ["left", "to the left of"],
  ["right", "to the right of"],
  ["front", "in front of"],
  ["behind", "behind"],
];

/** Questions whose answers are known, some of them about what isn't there. */
export function questionsAbout(world: World, random: Random): Question[] {
  const { things, seconds } = world;
  const shown = things.filter(isShown);
  const objects = shown.filter(({ isSetting }) => !isSetting);
  const nouns = [...new Set(objects.flatMap(({ noun }) => noun ?? []))];
  const lone = objects.filter(({ noun }) => noun && things.filter((each) => each.noun === noun).length === 1);
  const questions: Question[] = [];
  const list = (kind: Question["kind"], text: string, must: readonly Thing[], may = must) =>
    questions.push({ kind, text, must, may });

  for (const noun of random.shuffled(nouns).slice(0, 4)) {
    const named = shown.filter((each) => each.noun === noun);
    const { colour } = random.pick(random.chance(0.7) ? named : objects);
    // Any sphere may fairly be called a ball.
    const alike = shown.filter(
      (each) => each.noun === noun || (noun === "ball" && shapeOf(each) === "sphere"),
    );
    list("count", `How many ${noun}s are there?`, named, alike);
    const [must, may] = [
      named.filter((each) => each.colour === colour),
      named.filter((each) => each.accent === colour),
    ];
    list("colour", `How many ${colour} ${noun}s are there?`, must, [...new Set([...must, ...may])]);
    questions.push({ kind: "count", text: `Is there a ${noun}?`, yes: true, may: alike });
  }
  const absent = SMALL_NOUNS.findLast((noun) => things.every((each) => each.noun !== noun));
  questions.push({ kind: "count", text: `Is there a ${absent}?`, yes: false });

  const holders = lone.filter(({ solids }) => solids.length > 1);
  for (const subject of new Set([...holders, ...random.shuffled(lone).slice(0, 2)])) {
    const name = `the ${subject.noun}`;
    questions.push(
      { kind: "colour", subject, text: `What colour is ${name}?` },
      { kind: "size", subject, text: `How ${random.pick(["tall", "big", "wide"])} is ${name}?` },
      { kind: "place", subject, text: `Where is ${name}?` },
    );
    const other = random.pick(lone);
    for (const [relation, words] of PHRASES.filter(
      (_, i) => (i < 3 && holders.includes(subject)) || random.chance(0.3),
    )) {
      const { must, may } = relatedTo(subject, relation, world);
      questions.push({ kind: "relation", subject, text: `What is ${words} ${name}?`, must, may });
      if (other !== subject && must.includes(other) === may.includes(other))
        questions.push({
          kind: "relation",
          text: `Is the ${other.noun} ${words} ${name}?`,
          yes: must.includes(other),
          may: [other],
        });
    }
    if (other === subject) continue;
    questions.push({ kind: "size", text: `How far is ${name} from the ${other.noun}?` });
    if (Math.abs(Math.log(subject.size[1] / other.size[1])) > 0.1)
      questions.push({
        kind: "size",
        text: `Is ${name} taller than the ${other.noun}?`,
        yes: subject.size[1] > other.size[1],
        may: [subject],
      });
  }
  questions.push({ kind: "size", text: "What is the tallest thing?" });

  const movers = things.filter(({ motions }) => motions);
  list(
    "motion",
    "What moves?",
    movers.filter(({ motions }) => motions?.some(isTravel)),
    movers,
  );
  for (const subject of movers.filter(
    ({ noun }) => things.filter((each) => each.noun === noun).length === 1,
  )) {
    if (subject.noun)
      questions.push({ kind: "motion", subject, text: `When does the ${subject.noun} move?` });
  }
  const times = [
    ...movers.flatMap(({ motions = [] }) => motions.map(({ from, to }) => (from + to) / 2)),
    seconds - 0.25,
  ];
  for (const time of seconds > 0 ? new Set(times) : [])
    questions.push({ kind: "motion", time, text: `What happens at ${time} seconds?` });
  return questions;
}
